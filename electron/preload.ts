import { contextBridge, ipcRenderer } from 'electron';
import { PORT_MESSAGE, type Desktop } from './bridge.ts';
import type { PageRequests, ShellEvents } from './channels.ts';

function request<Channel extends keyof PageRequests>(
  channel: Channel,
  input: PageRequests[Channel]['input'],
): Promise<PageRequests[Channel]['output']> {
  return ipcRenderer.invoke(channel, input);
}

/** Holds a channel's events until the page listens, and hands it the payload alone. */
function subscription<Channel extends keyof ShellEvents>(
  channel: Channel,
): (listener: (payload: ShellEvents[Channel]) => void) => void {
  const early: ShellEvents[Channel][] = [];
  const listeners: ((payload: ShellEvents[Channel]) => void)[] = [];
  ipcRenderer.on(channel, (_, payload: ShellEvents[Channel]) => {
    if (listeners.length === 0) early.push(payload);
    for (const listener of listeners) listener(payload);
  });
  return (listener) => {
    listeners.push(listener);
    for (const payload of early.splice(0)) listener(payload);
  };
}

const closingListeners: (() => Promise<void>)[] = [];

ipcRenderer.on('closing', async () => {
  const outcomes = await Promise.allSettled(closingListeners.map(async (save) => save()));
  const saved = outcomes.every(({ status }) => status === 'fulfilled');
  await request('ready-to-close', { saved });
});

// The context bridge cannot carry a port.
ipcRenderer.on('port', ({ ports }) => window.postMessage(PORT_MESSAGE, '*', ports));

const desktop: Desktop = {
  connect: () => void request('connect', null),
  openFile: () => void request('open-file', null),
  saveFile: (file) => request('save-file', file),
  reportActivity: (activity) => void request('activity', activity),
  onFile: subscription('file'),
  onCommand: subscription('command'),
  onEngineDied: subscription('engine-died'),
  onClosing: (listener) => void closingListeners.push(listener),
};

contextBridge.exposeInMainWorld('desktop', desktop);
