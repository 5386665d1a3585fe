// npm run bench [-- ARGUMENT…]
import { installDependencies, runScript } from './lib/toolchain.js';

installDependencies();
runScript('scripts/build.js', 'node');
runScript('bench/main.ts', ...process.argv.slice(2));
