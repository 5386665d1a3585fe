import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inRoot, ROOT } from '../scripts/lib/paths.js';
import { startApp } from './testing/renderer.ts';

const requireOfBuilder = createRequire(import.meta.resolve('app-builder-lib'));
const { getConfig, validateConfiguration } = requireOfBuilder('./util/config/config');
const { DebugLogger } = requireOfBuilder('builder-util');
const asar = requireOfBuilder('@electron/asar');
const { FuseV1Options, getCurrentFuseWire } = requireOfBuilder('@electron/fuses');
const { SENTINEL, FuseState } = requireOfBuilder('@electron/fuses/dist/constants');

/** All that the builder reads of Electron's binary: a marker, a version, a count, and the fuses. */
const FUSES_ALONE = `${SENTINEL}\x01\x0810110001`;

const validate = (config: object) => validateConfiguration(config, new DebugLogger(false));

test("the builder's configuration is valid, where a misspelt key would not be", async () => {
  const config = await getConfig(ROOT, null, null);
  await validate(config);
  await expect(validate({ ...config, electronFuses: { runsAsNode: false } })).rejects.toThrow();
});

test('the shell, the installers and the Linux desktop entry share one id', async () => {
  const { appId } = await getConfig(ROOT, null, null);
  expect(fs.readFileSync(inRoot('dist/electron/main.cjs'), 'utf8')).toContain(`"${appId}"`);
  expect(requireOfBuilder(inRoot('package.json')).desktopName).toBe(`${appId}.desktop`);
});

describe.runIf(process.platform === 'linux')('a Linux package around an empty Electron', () => {
  const folder = join(tmpdir(), `cofactor-package-${process.pid}`);
  let archive: string;

  beforeAll(async () => {
    const electronDist = join(folder, 'electron');
    fs.mkdirSync(join(electronDist, 'resources'), { recursive: true });
    fs.writeFileSync(join(electronDist, 'electron'), FUSES_ALONE);
    const args = [
      ...[inRoot('node_modules/electron-builder/cli.js'), '--linux', 'dir', '--publish=never'],
      `--config.electronDist=${electronDist}`,
      `--config.directories.output=${join(folder, 'release')}`,
    ];
    const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
    await promisify(execFile)(process.execPath, args, { cwd: ROOT, env });
    [archive] = fs.globSync(join(folder, 'release/*/resources/app.asar'));
  });

  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

  test('holds what the app needs and no more', () => {
    const files = (asar.listPackage(archive) as string[])
      .map((path) => path.slice(1))
      .filter((path) => !('files' in asar.statFile(archive, path)));
    const needed = [
      'package.json',
      'LICENSE',
      'resources/icon.png',
      'dist/electron/main.cjs',
      'dist/electron/preload.cjs',
      'dist/renderer/index.html',
      'dist/node/package.json',
      'dist/node/engine-process.js',
      'dist/node/job-worker.js',
      'dist/node/team-worker.js',
      ...['electron', 'renderer', 'node'].map((part) => `dist/${part}/THIRD-PARTY-LICENSES.txt`),
      'node_modules/better-sqlite3/package.json',
      'node_modules/better-sqlite3/LICENSE',
      `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`,
    ];
    const loadedByThose =
      /^dist\/renderer\/assets\/|^dist\/node\/(engine-process|\w+-worker)-|^node_modules\/better-sqlite3\/lib\//;
    expect(files.filter((path) => !loadedByThose.test(path)).sort()).toEqual(needed.sort());
  });

  test('has its fuses set', async () => {
    const wire = await getCurrentFuseWire(join(archive, '../../cofactor'));
    const enabled = Object.keys(FuseV1Options).filter(
      (name) => wire[FuseV1Options[name]] === FuseState.ENABLE,
    );
    expect(enabled).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
  });

  test('has an engine that proves a theorem with nothing but the packaged files', async () => {
    const { renderer } = await startApp({ appPath: archive });
    const result = await renderer.run('operators a, b\nassume a b = b a\nprove a a b = b a a');
    expect(result.status).toBe('proved');
  });
});
