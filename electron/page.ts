import { ipcMain, type IpcMainInvokeEvent, type MessagePortMain, type WebContents } from 'electron';
import * as z from 'zod/mini';
import type { PageRequests, ShellEvents } from './channels.ts';
import { PAGE_URL } from './protocol.ts';

type Input<Channel extends keyof PageRequests> = PageRequests[Channel]['input'];
type Output<Channel extends keyof PageRequests> = PageRequests[Channel]['output'];

const count = z.int().check(z.nonnegative());

const INPUTS: { [Channel in keyof PageRequests]: z.ZodMiniType<Input<Channel>> } = {
  connect: z.null(),
  'open-file': z.null(),
  'save-file': z.strictObject({ name: z.string(), text: z.string(), handle: z.optional(count) }),
  activity: z.strictObject({ running: count, finished: z.optional(z.string()) }),
  'ready-to-close': z.strictObject({ saved: z.boolean() }),
};

/** The one way to and from the page. It checks each request's sender and shape. */
export class Page {
  readonly #contents: WebContents;
  readonly #waiting: (() => void)[] = [];
  readonly #connectListeners: (() => void)[] = [];
  #isConnected = false;

  constructor(contents: WebContents) {
    this.#contents = contents;
    const disconnect = (): void => void (this.#isConnected = false);
    contents.on('did-navigate', disconnect);
    contents.on('render-process-gone', disconnect);
    contents.on('destroyed', disconnect);
    this.handle('connect', () => {
      this.#isConnected = true;
      for (const listener of [...this.#connectListeners, ...this.#waiting.splice(0)]) listener();
    });
  }

  /** Whether a page is loaded and has asked for its port. */
  get isConnected(): boolean {
    return this.#isConnected;
  }

  /** Called again after each reload. */
  onConnect(listener: () => void): void {
    this.#connectListeners.push(listener);
  }

  handle<Channel extends keyof PageRequests>(
    channel: Channel,
    handler: (input: Input<Channel>) => Output<Channel> | Promise<Output<Channel>>,
  ): void {
    ipcMain.handle(channel, (event, input: unknown) => {
      if (!this.#isSender(event)) throw new Error(`Refused "${channel}": not from the workbench.`);
      const parsed = INPUTS[channel].safeParse(input);
      if (!parsed.success) throw new Error(`Refused "${channel}": malformed request.`);
      return handler(parsed.data);
    });
  }

  /** Waits for the page to connect, if it has not. */
  send<Channel extends keyof ShellEvents>(
    channel: Channel,
    payload: ShellEvents[Channel],
    ports: MessagePortMain[] = [],
  ): void {
    const post = (): void => this.#contents.postMessage(channel, payload, ports);
    if (this.#isConnected) post();
    else this.#waiting.push(post);
  }

  #isSender({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    if (sender !== this.#contents || !senderFrame) return false;
    return senderFrame.parent === null && senderFrame.url.startsWith(PAGE_URL);
  }
}
