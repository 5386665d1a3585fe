import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import type { WebSocket } from 'ws';
import { scratchPath } from '../../../db/testing/scratch.ts';
import type { Result } from '../../certificate/result.ts';
import { Engine } from '../engine.ts';
import type { Calls, EngineEvent, EngineMessage, Job, Method } from '../messages.ts';

// Threads and processes start from source, and would each strip its types again.
process.env.NODE_COMPILE_CACHE ??= join(tmpdir(), 'node-compile-cache');

/** Waits for a condition for as long as a test may run. */
export function until<T>(probe: () => T | Promise<T>): Promise<NonNullable<Exclude<T, false>>> {
  return vi.waitUntil(probe, { timeout: 100_000, interval: 10 }) as never;
}

/** The page's side of a port. */
class TestPage {
  readonly events: EngineEvent[] = [];
  private readonly replies = new Map<number, (message: EngineMessage) => void>();
  private readonly post: (request: unknown) => void;
  private lastId = 0;

  constructor(connect: (hear: (message: EngineMessage) => void) => (request: unknown) => void) {
    this.post = connect((message) => {
      if ('id' in message) this.replies.get(message.id)?.(message);
      else this.events.push(message);
    });
  }

  call<M extends Method>(method: M, input: Calls[M]['input']): Promise<Calls[M]['output']> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.replies.set(id, (message) => {
        if (message.type === 'reply') resolve(message.output as Calls[M]['output']);
        if (message.type === 'refusal') reject(new Error(message.message));
      });
      this.post({ id, method, input });
    });
  }

  /** Runs every line of a new worksheet, and gives the first line's job. */
  async start(source: string): Promise<Job & { worksheetId: number }> {
    const { id: worksheetId } = await this.call('createWorksheet', { name: 'Test', source });
    const [job] = await this.call('run', { worksheetId, source });
    return { ...job, worksheetId };
  }

  /** Waits until the latest news of the job meets the condition. */
  job(id: number, condition: (job: Job) => unknown): Promise<Job> {
    return until(() => {
      const jobs = this.events.flatMap((event) => (event.type === 'job' ? [event.job] : []));
      const job = jobs.findLast((candidate) => candidate.id === id);
      return job && condition(job) ? job : undefined;
    });
  }

  /** The result with which the job ends. */
  async result(id: number): Promise<Result> {
    await this.job(id, ({ state }) => state !== 'queued' && state !== 'running');
    const results = () => this.events.filter((event) => event.type === 'result');
    return (await until(() => results().findLast(({ jobId }) => jobId === id))).result;
  }
}

export function pageOn(socket: WebSocket): TestPage {
  return new TestPage((hear) => {
    socket.on('message', (frame) => hear(JSON.parse(frame.toString())));
    return (message) => socket.send(JSON.stringify(message));
  });
}

/** An engine in this process, with real workers and a real database. */
export function startEngine(path = scratchPath()) {
  const engine = new Engine(path);
  onTestFinished(() => engine.close());
  const page = new TestPage((hear) => engine.connect(hear).receive);
  return { engine, page, path };
}
