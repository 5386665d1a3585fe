// Tests import the engine's source, which imports its compiled kernel.
export { buildKernel as setup } from '../lib/kernel.js';
