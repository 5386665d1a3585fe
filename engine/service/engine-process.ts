import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { FromEngine, ToEngine } from './engine-child.ts';
import { Engine, type Client } from './engine.ts';
import { defaultDatabasePath } from './paths.ts';
import { onStopSignal } from './signals.ts';

/** As much of Electron's `MessagePortMain` and `ParentPort` as is used. */
type Port = Readonly<{
  on(event: 'message', listener: (event: { data: unknown; ports: Port[] }) => void): void;
  on(event: 'close', listener: () => void): void;
  postMessage(message: unknown): void;
  start(): void;
}>;

const { values } = parseArgs({ options: { db: { type: 'string' } }, strict: false });
const engine = new Engine(
  typeof values.db === 'string' ? resolve(values.db) : defaultDatabasePath(),
);
const { parentPort } = process as unknown as { parentPort?: Port };

onStopSignal(shutDown);
if (parentPort) serveElectron(parentPort);
else serveLoopbackHost();

function shutDown(): void {
  void engine.close().then(() => process.exit(0));
}

function serveElectron(parent: Port): void {
  parent.on('message', ({ data, ports }) => {
    const { type } = data as { type?: string };
    if (type === 'shutdown') shutDown();
    if (type !== 'connect') return;
    const [port] = ports;
    const client = engine.connect((message) => port.postMessage(message));
    port.on('message', (event) => client.receive(event.data));
    port.on('close', () => client.close());
    port.start();
  });
}

function serveLoopbackHost(): void {
  const clients = new Map<number, Client>();
  // A message to a host that has gone is dropped; `disconnect` follows.
  const send = (message: FromEngine): void => void process.send?.(message, () => {});
  process.on('disconnect', shutDown);
  process.on('message', (message: ToEngine) => {
    if (message.type === 'shutdown') return shutDown();
    const { client } = message;
    if (message.type === 'connect') {
      const reply = (answer: unknown): void => send({ client, frame: JSON.stringify(answer) });
      clients.set(client, engine.connect(reply));
    } else if (message.type === 'frame') {
      clients.get(client)?.receive(parseFrame(message.frame));
    } else {
      clients.get(client)?.close();
      clients.delete(client);
    }
  });
}

function parseFrame(frame: string): unknown {
  try {
    return JSON.parse(frame);
  } catch {
    return undefined;
  }
}
