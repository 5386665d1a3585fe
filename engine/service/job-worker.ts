import { flushCompileCache } from 'node:module';
import { parentPort } from 'node:worker_threads';
import type { FromWorker, ToWorker } from './lane-order.ts';
import { OrderRunner } from './run-order.ts';

const runner = new OrderRunner();
let stop = new AbortController();

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', (message: ToWorker) => {
  if (message.type === 'stop') {
    stop.abort();
    send({ type: 'stopping' });
    return;
  }
  stop = new AbortController();
  void runner
    .run(message.order, { signal: stop.signal, onNews: send })
    .then((outcome) => send({ type: 'outcome', outcome }));
});

send({ type: 'ready' });
// A worker is ended from outside, too abruptly to leave its compiled code for the next one.
flushCompileCache();
