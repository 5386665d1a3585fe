import type { Job, StoredWorksheet, WorksheetSummary } from '../../engine/service/messages.ts';
import { FIRST_EXAMPLE } from '../gallery/gallery.ts';
import type { Port } from '../port/port.ts';
import type { Desk } from './desk.svelte.ts';
import { recoverDrafts } from './drafts.ts';
import { local } from './local.ts';
import type { Notices } from './notices.svelte.ts';

const UNTITLED = 'Untitled';
const LAST_OPENED = 'last-opened';

/** The stored worksheets, and which of them lies on the desk. */
export class Library {
  /** Goes up whenever the list of worksheets has changed. */
  version = $state(0);

  readonly #port: Port;
  readonly #desk: Desk;
  readonly #notices: Notices;
  /** The open worksheet's title when its name was last looked at. */
  #title?: string;

  constructor(port: Port, desk: Desk, notices: Notices) {
    this.#port = port;
    this.#desk = desk;
    this.#notices = notices;
  }

  async list(search?: string): Promise<readonly WorksheetSummary[]> {
    await this.#desk.saveAll();
    return this.#port.call('listWorksheets', search ? { search } : {});
  }

  /** Opens what was open last. Without a database there is still a worksheet to work on. */
  async openAtStart(): Promise<void> {
    try {
      const [recovered] = await recoverDrafts(this.#port);
      const all = await this.list();
      const wanted = recovered ?? Number(local.get(LAST_OPENED));
      const last = all.find(({ id }) => id === wanted) ?? all.at(0);
      if (last) await this.open(last.id);
    } finally {
      if (!this.#desk.sheet) await this.add(FIRST_EXAMPLE.title, FIRST_EXAMPLE.source);
    }
  }

  async open(id: number): Promise<void> {
    await this.#desk.saveAll();
    await this.#show(await this.#port.call('loadWorksheet', { id }));
  }

  /** Opens the worksheet that a job came from. For one from the command line, makes it. */
  async openJob({ id, title, worksheetId }: Job): Promise<void> {
    const { job, source, result } = await this.#port.call('loadJob', { id });
    const exists = (await this.list()).some((summary) => summary.id === worksheetId);
    if (worksheetId === undefined || !exists) await this.add(title, source);
    else if (worksheetId !== this.#desk.id) await this.open(worksheetId);
    this.#desk.sheet?.runs.start({ jobId: id, source, line: job.line, result });
  }

  create(): Promise<void> {
    return this.add(UNTITLED, '');
  }

  /** Opens a text as a new worksheet, unless the library already has the same under that name. */
  async add(name: string, source: string): Promise<void> {
    const twin = await this.#findTwin(name, source).catch(() => undefined);
    if (twin) return twin.id === this.#desk.id ? undefined : this.#show(twin);
    await this.#desk.open({ name, source });
    this.#title = this.#desk.document.reading.title?.text;
    await this.#desk.saveAll();
    local.set(LAST_OPENED, String(this.#desk.id));
    this.version++;
  }

  async rename(id: number, name: string): Promise<void> {
    await this.#port.call('renameWorksheet', { id, name });
    const autosave = this.#desk.sheet?.autosave;
    if (autosave && id === this.#desk.id) autosave.name = name;
    this.version++;
  }

  /** The name follows the `title` line until the user has given the worksheet another. */
  async followTitle(title: string | undefined): Promise<void> {
    const autosave = this.#desk.sheet?.autosave;
    if (!autosave || !title || title === this.#title) return;
    const follows = autosave.name === UNTITLED || autosave.name === this.#title;
    this.#title = title;
    if (!follows) return;
    autosave.name = title;
    await this.#port.call('renameWorksheet', { id: await autosave.flush(), name: title });
  }

  async duplicate(id: number): Promise<void> {
    await this.#desk.saveAll();
    const { name, source } = await this.#port.call('loadWorksheet', { id });
    await this.#port.call('createWorksheet', { name: `${name} (copy)`, source });
    this.version++;
  }

  async delete({ id, name }: WorksheetSummary): Promise<void> {
    const wasOpen = id === this.#desk.id;
    if (wasOpen) await this.#desk.sheet?.autosave.flush();
    await this.#port.call('deleteWorksheet', { id });
    const perform = (): void => void this.#notices.attempt(() => this.#restore(id));
    const action = { label: 'Undo', perform };
    this.#notices.show({
      topic: `deleted-${id}`,
      tone: 'info',
      text: `Deleted “${name}”.`,
      action,
    });
    this.version++;
    if (!wasOpen) return;
    const [next] = await this.list();
    await (next ? this.open(next.id) : this.create());
  }

  async #restore(id: number): Promise<void> {
    await this.#port.call('restoreWorksheet', { id });
    this.version++;
  }

  async #findTwin(name: string, source: string): Promise<StoredWorksheet | undefined> {
    for (const { id } of (await this.list()).filter((summary) => summary.name === name)) {
      const stored = await this.#port.call('loadWorksheet', { id });
      if (stored.source === source) return stored;
    }
  }

  async #show({ id, revision, name, source, results }: StoredWorksheet): Promise<void> {
    await this.#desk.open({ name, source, stored: { id, revision } }, results);
    this.#title = this.#desk.document.reading.title?.text;
    local.set(LAST_OPENED, String(id));
    await this.#desk.loadJobs();
  }
}
