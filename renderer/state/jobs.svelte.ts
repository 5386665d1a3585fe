import { SvelteMap } from 'svelte/reactivity';
import type { Job } from '../../engine/service/messages.ts';
import type { Port, PortEvent } from '../port/port.ts';

/** The size of a basis after so many seconds of work. */
export type Sample = Readonly<{ seconds: number; size: number; degree: number }>;

const MAX_SAMPLES = 400;

export function isActive(job: Job | undefined): boolean {
  return job?.state === 'running' || job?.state === 'queued';
}

export function isResumable(job: Job | undefined): boolean {
  return job?.state === 'paused' || job?.state === 'interrupted' || job?.state === 'failed';
}

/** Every saved computation, of any worksheet, kept up to date from the engine's events. */
export class Jobs {
  readonly #port: Port;
  readonly #byId = new SvelteMap<number, Job>();
  readonly #samples = new SvelteMap<number, readonly Sample[]>();

  readonly all = $derived([...this.#byId.values()].sort((a, b) => b.id - a.id));
  /** At work in this app's engine. */
  readonly active = $derived(this.all.filter((job) => isActive(job) && !job.foreign));
  readonly interrupted = $derived(this.all.filter((job) => job.state === 'interrupted'));

  constructor(port: Port) {
    this.#port = port;
    port.listen((event) => this.#received(event));
  }

  get(id: number | undefined): Job | undefined {
    return id === undefined ? undefined : this.#byId.get(id);
  }

  samples(id: number): readonly Sample[] {
    return this.#samples.get(id) ?? [];
  }

  async refresh(): Promise<void> {
    const jobs = await this.#port.call('listJobs', null);
    this.#byId.clear();
    for (const job of jobs) this.#byId.set(job.id, job);
  }

  /** Takes a job from a reply, unless an event has already told of a later state. */
  learn(job: Job): void {
    const known = this.#byId.get(job.id);
    if (!known || known.updatedAt < job.updatedAt) this.#byId.set(job.id, job);
  }

  async pause(id: number): Promise<void> {
    await this.#port.call('pauseJob', { id });
  }

  async resume(id: number): Promise<void> {
    this.learn(await this.#port.call('resumeJob', { id }));
  }

  async cancel(id: number): Promise<void> {
    await this.#port.call('cancelJob', { id });
    await this.refresh();
  }

  async delete(id: number): Promise<void> {
    await this.#port.call('deleteJob', { id });
    this.#samples.delete(id);
    await this.refresh();
  }

  #received(event: PortEvent): void {
    if (event.type === 'job') {
      this.#byId.set(event.job.id, event.job);
      this.#sample(event.job);
    } else if (event.type === 'engine-died' || event.type === 'disconnected') {
      for (const job of this.active) this.#byId.set(job.id, { ...job, state: 'interrupted' });
    }
  }

  #sample({ id, progress, seconds }: Job): void {
    if (!progress) return;
    const earlier = this.samples(id).filter((sample) => sample.seconds < seconds);
    const kept = earlier.length < MAX_SAMPLES ? earlier : thinned(earlier);
    this.#samples.set(id, [...kept, { seconds, size: progress.size, degree: progress.degree }]);
  }
}

/** At most half the allowed number, spread evenly over the time that they cover. */
function thinned(samples: readonly Sample[]): readonly Sample[] {
  const start = samples[0].seconds;
  const interval = (samples[samples.length - 1].seconds - start) / (MAX_SAMPLES / 2);
  const slot = ({ seconds }: Sample): number => Math.floor((seconds - start) / interval);
  return samples.filter((sample, i) => i === 0 || slot(sample) > slot(samples[i - 1]));
}
