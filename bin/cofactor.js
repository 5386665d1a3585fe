#!/usr/bin/env node
// CommonJS, since every command pays for this file and Node starts it sooner than a module.
'use strict';

/** better-sqlite3 needs this Node-API version (Node 22.14), and crashes an older Node outright. */
const REQUIRED_NODE_API = 10;

/** In seconds. Shorter runs are spared the time that a second start of Node takes. */
const LONG_RUN = 300;

if (Number(process.versions.napi) < REQUIRED_NODE_API) {
  require('./pinned-node.js').relaunch(__filename, heapFlags());
} else if (mayRunLong() && heapFlags().length > 0) {
  require('./pinned-node.js').restart(__filename, heapFlags());
} else {
  runCommand();
}

function mayRunLong() {
  const command = ` ${process.argv.slice(2).join(' ')} `;
  const timeout = / --timeout[ =](\S+)/.exec(command)?.[1] ?? '0';
  return / (resume |--memory[ =])/.test(command) || !(Number(timeout) <= LONG_RUN);
}

/** Node caps its heap at a few gigabytes, and only a flag at its start can lift that. */
function heapFlags() {
  const given = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  if (/--max[-_]old[-_]space[-_]size/.test(given)) return [];
  return [`--max-old-space-size=${Math.ceil(require('node:os').totalmem() / 2 ** 20)}`];
}

function runCommand() {
  if (process.channel) followLauncher();
  const cache = require('node:module').enableCompileCache();
  // Threads and the engine process find the cache through the environment.
  if (cache.directory) process.env.NODE_COMPILE_CACHE ??= cache.directory;
  try {
    require('../dist/node/cli.js');
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
    console.error('cofactor: The program is not built. In a checkout, run "npm install" first.');
    process.exitCode = 2;
  }
}

/** The launcher forwards every signal that it can catch, so if it is gone, it was killed. */
function followLauncher() {
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel.unref();
}
