// npm runs this after an install in a checkout, before packing, and on a git dependency, which
// in a global install arrives without the tools that build it.
import { installDependencies, runScript } from './lib/toolchain.js';

installDependencies();
runScript('scripts/build.js', '--prune');
runScript('scripts/declarations.js');
