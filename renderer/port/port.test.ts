import { describe, expect, it } from 'vitest';
import type { Request } from '../../engine/service/messages.ts';
import type { LinkListener } from './link.ts';
import { Port } from './port.ts';

function unopenedPort() {
  let host!: LinkListener;
  const sent: Request[] = [];
  const port = new Port((listener) => (host = listener));
  return { port, host, sent, open: () => host.opened((request) => sent.push(request)) };
}

describe('the port', () => {
  it('holds early calls back, and matches replies that come in any order', async () => {
    const { port, host, sent, open } = unopenedPort();
    const jobs = port.call('listJobs', null);
    const paused = port.call('pauseJob', { id: 9 });
    open();
    host.received({ type: 'refusal', id: sent[1].id, message: 'There is no job 9.' });
    host.received({ type: 'reply', id: sent[0].id, output: [] });
    await expect(paused).rejects.toThrow('There is no job 9.');
    await expect(jobs).resolves.toEqual([]);
  });

  it('ends the calls in flight when the engine dies', async () => {
    const { port, host, open } = unopenedPort();
    open();
    const call = port.call('listJobs', null);
    host.received({ type: 'engine-died', message: 'The engine stopped.' });
    await expect(call).rejects.toThrow('The engine stopped.');
  });

  it('refuses calls while the connection is lost, and never sends them later', async () => {
    const { port, host, sent, open } = unopenedPort();
    const events: string[] = [];
    port.listen(({ type }) => events.push(type));
    const early = port.call('deleteWorksheet', { id: 1 });
    host.lost();
    host.lost();
    await expect(early).rejects.toThrow('no connection');
    await expect(port.call('listJobs', null)).rejects.toThrow('no connection');
    open();
    expect(sent).toEqual([]);
    expect(events).toEqual(['disconnected', 'connected']);
  });
});
