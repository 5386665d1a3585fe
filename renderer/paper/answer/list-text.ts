import { formatNamed } from '../../../engine/algebra/named.ts';
import type { Calls } from '../../../engine/service/messages.ts';
import type { Port } from '../../port/port.ts';

type Query = Pick<Calls['listElements']['input'], 'id' | 'filter'>;

/** Small enough for the page to answer between two batches. */
const BATCH = 256;

/** The matching elements in worksheet syntax, one a line. */
export async function listText(port: Port, query: Query, identity: string): Promise<string> {
  const lines: string[] = [];
  for (;;) {
    const page = await port.call('listElements', { ...query, offset: lines.length, limit: BATCH });
    lines.push(...page.elements.map((element) => `${formatNamed(element, identity)}\n`));
    if (page.elements.length < BATCH) return lines.join('');
  }
}
