import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { expect, it } from 'vitest';
import { Store } from '../../db/store.ts';
import { seededRandom, type Random } from '../algebra/random.ts';
import { check } from '../certificate/checker.ts';
import { BRAID_MS, braidBasis, SLOW_GOAL } from '../service/testing/inputs.ts';
import { Workspace, type Ended } from './testing/command.ts';

const FILES = {
  'braid.ms': BRAID_MS,
  'basis.cof': braidBasis('up to degree 11'),
  'dimension.cof': braidBasis('up to degree 12').replace('basis', 'dimension'),
  'goal.cof': SLOW_GOAL,
};

/** Ten kills each. */
const COMMANDS = [
  'basis braid.ms --max-degree 12',
  'basis braid.ms --max-degree 12 --characteristic 32003',
  'run basis.cof',
  'run dimension.cof',
  'run goal.cof',
];

const KILLS = 10;

/** With checkpoints this frequent, many kills land inside one. */
const FREQUENT_CHECKPOINTS = { COFACTOR_CHECKPOINT_MS: '2' };

/** What must not depend on the interruptions. A proof may differ, but must pass the checker. */
function answerOf({ stdout, stderr }: Ended): unknown {
  expect(stdout, stderr).not.toBe('');
  const output = JSON.parse(stdout);
  const { status, basis, elements, hilbert, certificate } = output.results?.[0] ?? output;
  expect(status).not.toBe('open');
  return { status, basis, elements, hilbert, verdict: certificate && check(certificate).status };
}

function inStore<T>(path: string, look: (store: Store) => T): T {
  const store = new Store(path);
  try {
    return look(store);
  } finally {
    store.close();
  }
}

/** Kills the command at a random moment after its first checkpoint, unless it ends first. */
async function runAndKill(workspace: Workspace, line: string, delay: number): Promise<Ended> {
  const store = new Store(workspace.database);
  const secondsSaved = () => store.jobs.byId(1)?.seconds ?? 0;
  const before = secondsSaved();
  const { child, ended } = workspace.start(line, { variables: FREQUENT_CHECKPOINTS });
  while (secondsSaved() === before && child.exitCode === null) await sleep(2);
  // The next opener must recover the log by itself.
  store.close();
  await sleep(delay);
  child.kill('SIGKILL');
  return ended;
}

function expectIntact(path: string): void {
  const db = new Database(path);
  expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(db.pragma('foreign_key_check')).toEqual([]);
  db.close();
  expect(inStore(path, (store) => store.journals.damaged())).toEqual([]);
}

async function survive(command: string, random: Random): Promise<void> {
  const workspace = new Workspace(FILES);
  const line = `${command} --json --threads 2`;
  const unbroken = await workspace.run(`${line} --no-db`);
  const expected = answerOf(unbroken);
  const output = JSON.parse(unbroken.stdout);
  // Delays are parts of the unbroken run, so that kills spread over the work on any machine.
  let longestDelay = (1000 * (output.results?.[0] ?? output).seconds) / 2;
  for (let kills = 0; kills < KILLS;) {
    await runAndKill(workspace, line, (longestDelay * random(1000)) / 1000);
    expectIntact(workspace.database);
    const job = inStore(workspace.database, (store) => store.jobs.byId(1));
    if (job?.state === 'running') {
      kills++;
      continue;
    }
    // It got to the end, so this kill does not count.
    expect(answerOf(await workspace.run(line))).toEqual(expected);
    rmSync(workspace.database);
    longestDelay *= 0.8;
  }
  const resumed = await workspace.run('resume 1 --json');
  expect(answerOf(resumed)).toEqual(expected);
  expectIntact(workspace.database);
}

it.each(COMMANDS)('“%s” gives the same answer after SIGKILL at random moments', (command) =>
  survive(command, seededRandom(COMMANDS.indexOf(command) + 1)),
);
