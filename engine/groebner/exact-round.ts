import type { Field } from '../algebra/field.ts';
import { ONE } from '../algebra/rational.ts';
import { clearDenominators, compactIntegers } from './block.ts';
import { columnsOf } from './columns.ts';
import type { Remainder } from './echelon.ts';
import { addMultiple, scaled, type ExactVector } from './exact-vector.ts';
import type { Found, Round } from './round.ts';

type ExactPivot = Remainder<ExactVector> & Readonly<{ reducers: number[] }>;

/** Gauss–Jordan elimination, where column 0 is the greatest word. It yields the work of each row. */
function* eliminate(
  field: Field,
  remainders: readonly Remainder<ExactVector>[],
): Generator<number, Map<number, ExactPivot>, void> {
  const pivots = new Map<number, ExactPivot>();
  let work = 0;
  const clear = (target: ExactPivot, column: number, pivot: ExactPivot | undefined): void => {
    const value = target.row.get(column);
    if (!value || !pivot) return;
    addMultiple(field, target.row, field.negate(value), pivot.row);
    target.reducers.push(pivot.source);
    work += pivot.row.size;
  };
  for (const { source, row } of remainders) {
    const reduced = { source, row, reducers: [] };
    for (const column of [...row.keys()]) clear(reduced, column, pivots.get(column));
    if (row.size > 0) {
      const lead = [...row.keys()].reduce((a, b) => Math.min(a, b));
      const pivot = { ...reduced, row: scaled(field, field.divide(ONE, row.get(lead)!), row) };
      for (const other of pivots.values()) clear(other, lead, pivot);
      pivots.set(lead, pivot);
    }
    yield work;
    work = 0;
  }
  return pivots;
}

/** A round in the field's own arithmetic. It yields the multiplications since its last yield. */
export function* exactRound({
  field,
  tables,
  sources,
  setWaiting,
}: Round): Generator<number, Found, void> {
  const remainders: Remainder<ExactVector>[] = [];
  for (const [source, polynomial] of sources.entries()) {
    const table = tables.exact;
    const reduction = table.reduce(polynomial);
    for (let finished = false; !finished;) {
      const before = table.work;
      const next = reduction.next();
      finished = next.done ?? false;
      if (next.value?.size) remainders.push({ source, row: next.value });
      yield table.work - before;
    }
    setWaiting(sources.length - source - 1);
  }
  const { nodes, columns } = columnsOf(
    tables.trie,
    remainders.map(({ row }) => [...row.keys()]),
  );
  const renumbered = remainders.map(({ source, row }) => ({
    source,
    row: new Map([...row].map(([node, value]) => [columns[node], value])),
  }));
  const pivots = yield* eliminate(field, renumbered);
  return [...pivots]
    .sort(([a], [b]) => b - a)
    .map(([, pivot]) => {
      const terms = [...pivot.row].sort(([a], [b]) => a - b);
      const values = compactIntegers(clearDenominators(terms.map(([, value]) => value)));
      return {
        ...pivot,
        row: { nodes: Int32Array.from(terms, ([column]) => nodes[column]), values },
      };
    });
}
