// npm run dist [-- ELECTRON-BUILDER ARGUMENT…]: this system's installers, in release/.
import { installDependencies, runScript, toolScript } from './lib/toolchain.js';

installDependencies();
runScript('scripts/build.js', '--prune');
runScript(toolScript('electron-builder'), '--publish=never', ...process.argv.slice(2));
