// npm test [-- STAGE…]: installs what is missing, then runs the stages, or those named.
import { ensureChromium } from './lib/install-chromium.js';
import { installDependencies, runScript, toolScript } from './lib/toolchain.js';

const STAGES = {
  format: () => runScript(toolScript('prettier'), '--check', '--cache', '.'),
  lint: () => runScript(toolScript('eslint'), '--max-warnings=0', '.'),
  types() {
    runScript(toolScript('typescript', 'tsc'));
    runScript(
      toolScript('svelte-check'),
      '--tsconfig=renderer/tsconfig.json',
      '--fail-on-warnings',
    );
  },
  unit() {
    runScript('scripts/build.js');
    runScript(toolScript('vitest'), 'run');
  },
  async browser() {
    runScript('scripts/build.js');
    await ensureChromium();
    runScript(toolScript('@playwright/test', 'playwright'), 'test');
  },
};

const named = process.argv.slice(2);
const unknown = named.find((stage) => !Object.hasOwn(STAGES, stage));
if (unknown) {
  console.error(
    `There is no stage "${unknown}". The stages are ${Object.keys(STAGES).join(', ')}.`,
  );
  process.exit(2);
}

installDependencies();
for (const stage of named.length > 0 ? named : Object.keys(STAGES)) {
  console.log(`\n== ${stage}`);
  await STAGES[stage]();
}
