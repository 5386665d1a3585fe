import type { Result } from '../../engine/certificate/result.ts';
import type { Job, StoredResult } from '../../engine/service/messages.ts';
import { editorExtensions } from '../editor/extensions.ts';
import type { Port } from '../port/port.ts';
import { Reader } from '../background/reader.ts';
import { Autosave, type Opening } from './autosave.svelte.ts';
import { dealCards } from './cards.ts';
import { WorksheetDocument } from './document.svelte.ts';
import { draftSlot } from './drafts.ts';
import { isActive, isResumable, type Jobs } from './jobs.svelte.ts';
import type { Notices } from './notices.svelte.ts';
import { Runs } from './runs.svelte.ts';

/** What belongs to one opening of a worksheet. */
export type Sheet = Readonly<{ autosave: Autosave; runs: Runs }>;

type Services = Readonly<{ port: Port; jobs: Jobs; notices: Notices }>;

const EXPORTED_ELEMENTS = 200;

/** The worksheet that is open: its text, its saving and its runs. */
export class Desk {
  readonly document: WorksheetDocument;
  sheet: Sheet | undefined = $state.raw();

  readonly #hand = $derived.by(() => dealCards(this.document.reading, this.sheet?.runs.all ?? []));
  readonly cards = $derived(this.#hand.cards);
  readonly orphans = $derived(this.#hand.orphans);

  readonly #services: Services;
  readonly #reader = new Reader();
  /** Of this and earlier worksheets, as long as they have text to save. */
  #autosaves: readonly Autosave[] = [];

  constructor(services: Services, runLine: (line: number) => void) {
    this.#services = services;
    this.document = new WorksheetDocument(this.#reader, editorExtensions(runLine), (source) =>
      this.sheet?.autosave.change(source),
    );
    services.port.listen((event) => {
      if (event.type !== 'result') return;
      const { jobId, source, result, worksheetId } = event;
      const runs = this.sheet?.runs;
      const ours = worksheetId === undefined ? runs?.has(jobId) : worksheetId === this.id;
      if (ours) runs?.recall({ jobId, source, line: result.line, result });
    });
  }

  get id(): number | undefined {
    return this.sheet?.autosave.stored?.id;
  }

  get unsaved(): readonly Autosave[] {
    return this.#autosaves.filter((autosave) => !autosave.saved);
  }

  async open(opening: Opening, results: readonly StoredResult[] = []): Promise<void> {
    const { port, notices } = this.#services;
    const reading = await this.#reader.read(withUnixLineEnds(opening.source));
    const autosave = new Autosave(port, draftSlot(), opening);
    autosave.onCopied = () => {
      const text = `Another window changed this worksheet, so your text is kept as “${autosave.name}”.`;
      notices.show({ topic: 'copied', tone: 'warning', text });
    };
    autosave.onRecovered = () => notices.dismiss('storage');
    const runs = new Runs(this.#reader);
    runs.know(reading);
    for (const { jobId, source, result } of results) {
      runs.start({ jobId, source, line: result.line, result });
    }
    this.#autosaves = [...this.unsaved, autosave];
    notices.dismiss('import');
    this.sheet = { autosave, runs };
    this.document.load(reading);
  }

  /** Takes up the open worksheet's jobs that are at work, or that moved on while out of reach. */
  async loadJobs(): Promise<void> {
    const { port, jobs } = this.#services;
    const runs = this.sheet?.runs;
    if (!runs) return;
    const isNews = (job: Job): boolean =>
      runs.has(job.id)
        ? !runs.isSettled(job.id)
        : job.worksheetId === this.id && (isActive(job) || isResumable(job));
    for (const { id } of jobs.all.filter(isNews)) {
      const { job, source, result } = await port.call('loadJob', { id });
      runs.recall({ jobId: id, source, line: job.line, result });
    }
  }

  /** Runs the tasks on these lines, or all of them. The text must have no error. */
  async run(lines?: readonly number[]): Promise<void> {
    const { port, jobs } = this.#services;
    const { sheet } = this;
    if (!sheet) return;
    const { reading } = this.document;
    const { source } = reading;
    sheet.runs.know(reading);
    const superseded = this.cards
      .filter(({ task, stale }) => stale && (lines?.includes(task.line) ?? true))
      .flatMap(({ run }) => jobs.active.filter(({ id }) => id === run?.jobId));
    const worksheetId = await sheet.autosave.flush();
    // Their cards go to the new runs, and they would work on unseen.
    await Promise.all(superseded.map(({ id }) => jobs.pause(id)));
    for (const job of await port.call('run', { worksheetId, source, lines })) {
      jobs.learn(job);
      sheet.runs.start({ jobId: job.id, source, line: job.line });
    }
  }

  /** The results that are not stale, under their present lines, with their first elements. */
  async freshResults(): Promise<Result[]> {
    const results = this.cards.map(async ({ task: { line }, run, stale }) => {
      if (stale || !run?.result) return [];
      if (run.result.kind === 'prove') return [{ ...run.result, line }];
      const query = { id: run.jobId, filter: {}, offset: 0, limit: EXPORTED_ELEMENTS };
      // Without the engine a procedure is still exported, with its count alone.
      const page = await this.#services.port.call('listElements', query).catch(() => undefined);
      return [{ ...run.result, line, elements: page?.elements ?? [], types: page?.types ?? [] }];
    });
    return (await Promise.all(results)).flat();
  }

  /** Saves all that can be saved now. What cannot stays a draft. */
  async saveAll(): Promise<void> {
    await Promise.allSettled(this.unsaved.map((autosave) => autosave.flush()));
  }
}

/** The editor counts a line end as one character, and spans must agree with it. */
function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
