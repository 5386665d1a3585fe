import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Of a whole process and its children. */
export type Measurement = Readonly<{
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
  status: number | null;
  output: string;
}>;

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const scratch = fs.mkdtempSync(join(os.tmpdir(), 'cofactor-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export function scratchPath(name: string): string {
  return join(scratch, name);
}

/** The path of a database that does not exist yet. The one before it is deleted. */
export function newDatabase(): string {
  fs.rmSync(scratchPath('db'), { recursive: true, force: true });
  fs.mkdirSync(scratchPath('db'));
  return scratchPath('db/bench.sqlite');
}

/** Node cannot tell a child's CPU time and memory, so GNU time does. */
export function measure(command: string, args: readonly string[]): Measurement {
  const [usage, output] = [scratchPath('usage'), scratchPath('output')];
  const file = fs.openSync(output, 'w');
  const start = performance.now();
  const time = process.platform === 'darwin' ? 'gtime' : 'time';
  const { status, error } = spawnSync(
    time,
    ['-q', '-f', '%U %S %M', '-o', usage, command, ...args],
    {
      stdio: ['ignore', file, 'ignore'],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(file);
  if (error) throw new Error('The benchmark needs GNU time (Debian: time; Homebrew: gnu-time).');
  if (status === 127) throw new Error(`${command} is not installed.`);
  const [user, system, kilobytes] = fs.readFileSync(usage, 'utf8').split(' ').map(Number);
  const figures = { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024 };
  return { ...figures, status, output: fs.readFileSync(output, 'utf8') };
}

/** Through the launcher, on the Node that runs the benchmark or the one in COFACTOR_BENCH_NODE. */
export function cofactor(...args: readonly string[]): Measurement {
  const node = process.env.COFACTOR_BENCH_NODE ?? process.execPath;
  return measure(node, [join(ROOT, 'bin/cofactor.js'), ...args]);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The run that takes the median time. */
export function medianRun(runs: readonly Measurement[]): Measurement {
  const middle = median(runs.map(({ seconds }) => seconds));
  return runs.find(({ seconds }) => seconds === middle)!;
}

export function repeat<Result>(times: number, run: () => Result): Result[] {
  return Array.from({ length: times }, run);
}
