import { app, MessageChannelMain, utilityProcess, type UtilityProcess } from 'electron';
import { enginePath } from './locations.ts';
import type { Page } from './page.ts';

const FIRST_RESTART_MS = 100;
/** An engine that keeps dying waits twice as long each time, up to this; one that lives as long is well. */
const LONGEST_RESTART_MS = 10_000;
/** How long the engine has to save its work at the end. */
const SHUTDOWN_MS = 15_000;

/** Keeps an engine running and the page connected to it, until the app quits. */
export function setUpEngine(page: Page, onDeath: () => void): void {
  let engine: UtilityProcess | undefined;
  let restart: NodeJS.Timeout | undefined;
  let restartDelay = FIRST_RESTART_MS;

  function connect(): void {
    if (!engine || !page.isConnected) return;
    const { port1, port2 } = new MessageChannelMain();
    engine.postMessage({ type: 'connect' }, [port1]);
    page.send('port', null, [port2]);
  }

  function start(): void {
    const startedAt = performance.now();
    engine = utilityProcess.fork(enginePath(), [], { serviceName: 'Cofactor engine' });
    engine.once('exit', (code) => {
      if (performance.now() - startedAt > LONGEST_RESTART_MS) restartDelay = FIRST_RESTART_MS;
      replace(code);
    });
    // An `error` without a listener would throw; `exit` follows it.
    engine.on('error', (type, location) => console.error(`Engine: ${type} at ${location}`));
    connect();
  }

  function replace(exitCode: number): void {
    engine = undefined;
    onDeath();
    if (page.isConnected) page.send('engine-died', `The engine stopped (exit code ${exitCode}).`);
    restart = setTimeout(start, restartDelay);
    restartDelay = Math.min(2 * restartDelay, LONGEST_RESTART_MS);
  }

  // By now the window has closed, so the page's last edits have reached the engine.
  app.once('will-quit', (event) => {
    clearTimeout(restart);
    if (!engine) return;
    event.preventDefault();
    shutDown(engine, () => app.quit());
  });

  page.onConnect(connect);
  start();
}

function shutDown(engine: UtilityProcess, done: () => void): void {
  const deadline = setTimeout(() => {
    engine.kill();
    done();
  }, SHUTDOWN_MS);
  engine.removeAllListeners('exit');
  engine.once('exit', () => {
    clearTimeout(deadline);
    done();
  });
  engine.postMessage({ type: 'shutdown' });
}
