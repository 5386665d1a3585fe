// Loaded ahead of the engine bundle, to make a forked Node look like a utility process.
import { EventEmitter } from 'node:events';
import { isMainThread, MessageChannel } from 'node:worker_threads';
import { MessagePortMain, type Packet } from './ports.ts';

function becomeUtilityProcess(send: (packet: Packet) => void): void {
  const parentPort = new EventEmitter();
  const farEnds = new Map<number, MessageChannel['port1']>();
  const early: unknown[] = [];

  function openPort(id: number): MessagePortMain {
    const { port1, port2 } = new MessageChannel();
    farEnds.set(id, port2);
    port2.on('message', (data) => send({ port: id, data }));
    return new MessagePortMain(port1);
  }

  function receive({ port, data, opens = [], closes }: Packet): void {
    if (port === undefined) {
      const event = { data, ports: opens.map(openPort) };
      if (!parentPort.emit('message', event)) early.push(event);
    } else if (closes) farEnds.get(port)?.close();
    else farEnds.get(port)?.postMessage(data);
  }

  parentPort.on('newListener', () =>
    queueMicrotask(() => early.splice(0).forEach((event) => parentPort.emit('message', event))),
  );
  process.on('message', receive);
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  Object.assign(process, { parentPort });
}

if (isMainThread && process.send) {
  const send = process.send.bind(process);
  // A utility process has no channel of Node's, so the engine must not lean on this one.
  delete process.send;
  becomeUtilityProcess((packet) => send(packet, undefined, {}, () => undefined));
}
