import { createContext } from 'svelte';
import type { Desktop } from '../../electron/bridge.ts';
import type { Span } from '../../engine/language/diagnostic.ts';
import { Thread } from '../background/thread.ts';
import { desktopLink, socketLink } from '../port/link.ts';
import { Port } from '../port/port.ts';
import { COMMANDS, type CommandName } from './commands.ts';
import { Desk } from './desk.svelte.ts';
import { catchUp, watchEngine } from './engine-notices.ts';
import { Files } from './files.ts';
import { Jobs } from './jobs.svelte.ts';
import { Layout } from './layout.svelte.ts';
import { Library } from './library.svelte.ts';
import { Notices } from './notices.svelte.ts';

export const [useWorkbench, provideWorkbench] = createContext<Workbench>();

/** The page's state, part by part, and the actions that reach across the parts. */
export class Workbench {
  readonly notices = new Notices();
  readonly layout = new Layout();
  readonly thread = new Thread();
  readonly desktop?: Desktop;
  readonly port: Port;
  readonly jobs: Jobs;
  readonly desk: Desk;
  readonly library: Library;
  readonly files: Files;

  constructor(desktop: Desktop | undefined) {
    this.desktop = desktop;
    this.port = new Port(desktop ? desktopLink(desktop) : socketLink(location));
    this.jobs = new Jobs(this.port);
    this.desk = new Desk(this, (line) => this.notices.attempt(() => this.run([line])));
    this.library = new Library(this.port, this.desk, this.notices);
    this.files = new Files(this);
    watchEngine(this);
  }

  async start(): Promise<void> {
    const { desktop, notices } = this;
    desktop?.onClosing(() => this.#saveOrThrow());
    await notices.attempt(() => this.library.openAtStart());
    desktop?.onCommand((name) => this.perform(name));
    desktop?.onFile((file) => notices.attempt(() => this.files.open(file)));
    await notices.attempt(() => catchUp(this));
  }

  perform(name: CommandName): void {
    void this.notices.attempt(async () => COMMANDS[name].perform(this));
  }

  async createWorksheet(): Promise<void> {
    await this.library.create();
    this.layout.closeDialog();
    this.reveal({ start: 0, end: 0 });
  }

  /** Puts the cursor on a span of the text. */
  reveal(span: Span): void {
    const { document } = this.desk;
    this.layout.column = 'worksheet';
    document.select(span);
    // The editor can take the focus only once its column shows and no dialog covers it.
    requestAnimationFrame(() => document.view.focus());
  }

  /** Runs the tasks on these lines, or all of them. */
  async run(lines?: readonly number[]): Promise<void> {
    const { analysis, tasks } = await this.desk.document.settled();
    const error = analysis.diagnostics.find(({ severity }) => severity === 'error');
    if (error) {
      this.reveal(error.span);
      this.#cannotRun(`Line ${error.line} has an error: ${error.message}`);
    } else if (tasks.length === 0) {
      this.#cannotRun('Nothing to run yet. Write a line that starts with “prove” or “compute”.');
    } else {
      this.notices.dismiss('run');
      this.layout.column = 'results';
      this.layout.started = { line: lines?.[0] ?? tasks[0].line };
      await this.desk.run(lines);
    }
  }

  /** Runs the task at the cursor, else the one before it, else the first. */
  async runAtCursor(): Promise<void> {
    const { document } = this.desk;
    const { tasks } = await document.settled();
    const lineEnd = document.view.state.doc.lineAt(document.cursor).to;
    const task = tasks.findLast(({ span }) => span.start <= lineEnd) ?? tasks.at(0);
    await this.run(task && [task.line]);
  }

  /** Pauses all that is at work, of whichever worksheet. */
  async pause(): Promise<void> {
    await Promise.all(this.jobs.active.map(({ id }) => this.jobs.pause(id)));
  }

  /** A rejection makes the shell ask before it closes the window. */
  async #saveOrThrow(): Promise<void> {
    await Promise.all(this.desk.unsaved.map((autosave) => autosave.flush()));
  }

  #cannotRun(text: string): void {
    this.notices.show({ topic: 'run', tone: 'info', text });
  }
}
