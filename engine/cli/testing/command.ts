import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../../db/testing/scratch.ts';

const MAIN = fileURLToPath(new URL('../main.ts', import.meta.url));

export type Ended = Readonly<{
  code: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}>;

export type Running = Readonly<{ child: ChildProcessWithoutNullStreams; ended: Promise<Ended> }>;

/** `fileBlocks` limits the size of each file, in blocks of 512 bytes. */
type Conditions = Readonly<{ variables?: NodeJS.ProcessEnv; fileBlocks?: number }>;

/** A folder with a default database of its own, in which the real command runs. */
export class Workspace {
  readonly folder = scratchFolder();
  readonly database = join(this.folder, 'default.db');

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [name, contents] of Object.entries(files)) this.write(name, contents);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, contents: string | Uint8Array): void {
    writeFileSync(this.path(name), contents);
  }

  /** `line` is split at its spaces. */
  start(line: string, { variables, fileBlocks }: Conditions = {}): Running {
    const env = {
      ...process.env,
      COFACTOR_DB: this.database,
      FORCE_COLOR: '0',
      NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache'),
      ...variables,
    };
    const words = line.split(' ').filter(Boolean);
    const limited = fileBlocks ? ['sh', '-c', `ulimit -f ${fileBlocks}; exec "$@"`, 'sh'] : [];
    const [program, ...args] = [...limited, process.execPath, MAIN, ...words];
    const child = spawn(program, args, { cwd: this.folder, env });
    onTestFinished(() => void child.kill('SIGKILL'));
    let [stdout, stderr] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
    const ended = new Promise<Ended>((resolve) =>
      child.on('close', (code, signal) => resolve({ code, signal, stdout, stderr })),
    );
    return { child, ended };
  }

  run(line: string, input = ''): Promise<Ended> {
    const { child, ended } = this.start(line);
    child.stdin.on('error', () => {}).end(input);
    return ended;
  }

  /** The output of a command with --json. */
  async json(line: string) {
    const { stdout, stderr } = await this.run(`${line} --json`);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  }
}
