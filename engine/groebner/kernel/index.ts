// AssemblyScript, compiled to WebAssembly by the build. ../table.ts is its host.
export * from './layout';
export { blocker, fill, reduceOverlap, reducePolynomial } from './table';
export { eliminate, isReducible, useMatrix } from './echelon';
