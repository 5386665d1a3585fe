// npm runs this after an install in a checkout, before packing, and on a git dependency, which
// in a global install arrives without the tools that build it.
import { undoLinkToClone } from './lib/global-git-install.js';
import { installDependencies, runScript } from './lib/toolchain.js';

undoLinkToClone();
installDependencies();
runScript('scripts/build.js', '--prune');
runScript('scripts/declarations.js');
