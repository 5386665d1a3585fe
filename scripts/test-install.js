// npm run test:install: installs the last commit in each supported way, outside the checkout, and
// uses it there on the system's Node. It needs the registry and some minutes, unlike `npm test`.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { WebSocket } from 'ws';
import { inRoot, ROOT } from './lib/paths.js';
import { toolScript } from './lib/toolchain.js';
import { apiExample } from './testing/api-example.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'cofactor-install-'));
const THEOREM = inRoot('examples/theorems/pinv-unique.cof');
const GIT_URL = `git+${pathToFileURL(join(scratch, 'clone'))}`;

/** Without the checkout's tools, among which is the pinned Node. */
const env = {
  ...process.env,
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

function projectFolder() {
  const folder = fs.mkdtempSync(join(scratch, 'project-'));
  fs.writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

async function assertServes(folder, cofactor) {
  const args = ['serve', '--port', '0', '--db', 'work.db'];
  const server = spawn(cofactor, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const address = new URL(String(await once(server.stdout, 'data')).split('\n')[0]);
    assert.match(await (await fetch(address)).text(), /<script/);
    const { host, search, origin } = address;
    const socket = new WebSocket(`ws://${host}/port${search}`, { origin });
    await once(socket, 'open');
    socket.send(JSON.stringify({ id: 1, method: 'listJobs', input: null }));
    assert.equal(JSON.parse((await once(socket, 'message'))[0]).type, 'reply');
    socket.close();
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

async function assertCommandWorks(folder, cofactor) {
  const { results } = JSON.parse(
    run(folder, cofactor, 'run', THEOREM, '--json', '--db', 'work.db'),
  );
  assert.equal(results[0].status, 'proved');
  await assertServes(folder, cofactor);
}

function assertApiWorks(folder) {
  const { code, output } = apiExample();
  fs.writeFileSync(join(folder, 'example.js'), code);
  assert.equal(run(folder, 'node', 'example.js'), output);
  const typed = `import { prove } from 'cofactor';
    const [result] = await prove('');
    if (result.status === 'proved') result.certificate.line.toFixed();
    // @ts-expect-error Only a proof has a certificate.
    result.certificate;`;
  fs.writeFileSync(join(folder, 'typed.ts'), typed);
  const tsc = inRoot(toolScript('typescript', 'tsc'));
  run(folder, 'node', tsc, '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts');
}

const SOURCES = { 'a tarball': join(scratch, 'cofactor.tgz'), 'a git URL': GIT_URL };

before(() => {
  run(scratch, 'git', 'clone', ROOT, 'clone');
  const tarball = run(join(scratch, 'clone'), 'npm', 'pack').trim().split('\n').at(-1);
  fs.renameSync(join(scratch, 'clone', tarball), SOURCES['a tarball']);
});

after(() => fs.rmSync(scratch, { recursive: true, force: true }));

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed locally from ${name}, the command and the API work`, async () => {
    const folder = projectFolder();
    run(folder, 'npm', 'install', source);
    await assertCommandWorks(folder, join(folder, 'node_modules/.bin/cofactor'));
    assertApiWorks(folder);
  });

  test(`installed globally from ${name}, the command works`, async () => {
    const folder = projectFolder();
    const prefix = join(folder, 'global');
    run(folder, 'npm', 'install', '--global', '--prefix', prefix, source);
    await assertCommandWorks(folder, join(prefix, 'bin/cofactor'));
  });
}
