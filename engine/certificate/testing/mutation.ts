import type { Random } from '../../algebra/random.ts';

type Node = Record<string, unknown>;

const STRAYS = [null, true, -1, 0, 1, 0.5, '', '0', '1', '-1', '1/0', '__proto__', [], [[]], {}];

function slotsOf(node: Node): [Node, string][] {
  return Object.entries(node).flatMap(([key, value]): [Node, string][] => {
    const inner = typeof value === 'object' && value !== null ? slotsOf(value as Node) : [];
    return [[node, key], ...inner];
  });
}

/** A copy of JSON data with one value dropped, repeated, or replaced by a stray or another value. */
export function mutateValue<T>(data: T, random: Random): T {
  const copy = JSON.parse(JSON.stringify(data));
  const slots = slotsOf(copy);
  const [node, key] = slots[random(slots.length)];
  const alike = slots.map(([n, k]) => n[k]).filter((value) => typeof value === typeof node[key]);
  const choice = random(5);
  if (choice === 0 && Array.isArray(node)) node.splice(Number(key), 1);
  else if (choice === 0) delete node[key];
  else if (choice === 1 && Array.isArray(node)) node.push(node[Number(key)]);
  else if (choice === 2) node[key] = structuredClone(STRAYS[random(STRAYS.length)]);
  else node[key] = structuredClone(alike[random(alike.length)]);
  return copy;
}

/** The text with a few stretches cut, repeated, or replaced by one of the pieces. */
export function mutateText(text: string, pieces: readonly string[], random: Random): string {
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const start = random(text.length + 1);
    const end = start + random(8);
    const inserts = ['', text.slice(start, end).repeat(2), pieces[random(pieces.length)]];
    text = text.slice(0, start) + inserts[random(3)] + text.slice(end);
  }
  return text;
}
