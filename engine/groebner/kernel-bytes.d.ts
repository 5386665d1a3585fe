/** The WebAssembly that the build compiles from kernel/, in base 64. */
declare const bytes: string;
export default bytes;
