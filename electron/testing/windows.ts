import { EventEmitter } from 'node:events';
import type { BrowserWindowConstructorOptions } from 'electron';
import type { MessagePortMain } from './ports.ts';

/** Emits an event that a listener may prevent, and tells whether it went ahead. */
export function goesAhead(target: EventEmitter, name: string, details = {}, ...rest: unknown[]) {
  let isPrevented = false;
  target.emit(name, { ...details, preventDefault: () => (isPrevented = true) }, ...rest);
  return !isPrevented;
}

export class WebContents extends EventEmitter {
  url = '';
  windowOpenHandler = (): { action: string } => ({ action: 'allow' });
  /** Set by whatever plays the renderer. */
  deliver?: (channel: string, payload: unknown, ports: MessagePortMain['real'][]) => void;

  setWindowOpenHandler(handler: () => { action: string }): void {
    this.windowOpenHandler = handler;
  }

  postMessage(channel: string, payload: unknown, ports: MessagePortMain[] = []): void {
    const realPorts = ports.map(({ real }) => real);
    const copy = structuredClone(payload);
    const { deliver } = this;
    setImmediate(() => deliver?.(channel, copy, realPorts));
  }
}

export class Window extends EventEmitter {
  readonly options: BrowserWindowConstructorOptions;
  readonly webContents = new WebContents();
  progress = -1;
  focused = true;
  minimized = false;
  #isDestroyed = false;

  constructor(options: BrowserWindowConstructorOptions) {
    super();
    this.options = options;
  }

  isDestroyed = () => this.#isDestroyed;
  isFocused = () => this.focused;
  isMinimized = () => this.minimized;
  restore = () => void (this.minimized = false);
  show = () => void (this.focused = true);
  setProgressBar = (progress: number) => void (this.progress = progress);

  async loadURL(url: string): Promise<void> {
    this.webContents.url = url;
    this.webContents.emit('did-navigate');
  }

  close(): void {
    if (this.#isDestroyed || !goesAhead(this, 'close')) return;
    this.#isDestroyed = true;
    this.webContents.emit('destroyed');
    this.emit('closed');
  }
}
