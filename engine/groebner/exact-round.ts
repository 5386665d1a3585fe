import type { Field } from '../algebra/field.ts';
import { ONE, rational, type Rational } from '../algebra/rational.ts';
import { clearDenominators, compactIntegers, type Integers } from './block.ts';
import { columnsOf, type NodeRow } from './columns.ts';
import { EXACT } from './drafts.ts';
import type { Remainder } from './echelon.ts';
import type { ExactTable } from './exact-table.ts';
import { addMultiple, scaled, type ExactVector } from '../algebra/exact-vector.ts';
import type { Found, Round } from './round.ts';
import type { Source } from './source.ts';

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

function integerRow(terms: readonly (readonly [node: number, Rational])[]): NodeRow<Integers> {
  const values = compactIntegers(clearDenominators(terms.map(([, value]) => value)));
  return { nodes: Int32Array.from(terms, ([node]) => node), values };
}

/** The nonzero normal forms of the sources, each up to a scalar. */
function* remaindersOf(round: Round): Generator<number, Remainder<ExactVector>[], void> {
  const { field, tables, drafts, sources } = round;
  const known = drafts.remainders(EXACT);
  const remainders: Remainder<ExactVector>[] = [];
  for (const [source, row] of known) {
    if (!row) continue;
    const terms = Array.from(
      row.nodes,
      (node, i) => [node, field.from(rational(row.values[i]))] as const,
    );
    remainders.push({ source, row: new Map(terms) });
  }
  for (const [source, polynomial] of sources.entries()) {
    if (known.has(source)) continue;
    const row = yield* counting(tables.exact, polynomial);
    if (row.size > 0) remainders.push({ source, row });
    drafts.addRemainder(EXACT, source, integerRow([...row]));
    round.setWaiting(sources.length - source - 1);
  }
  return remainders;
}

function* counting(table: ExactTable, source: Source): Generator<number, ExactVector, void> {
  const reduction = table.reduce(source);
  for (;;) {
    const before = table.work;
    const next = reduction.next();
    yield table.work - before;
    if (next.done) return next.value;
  }
}

/** A round in the field's own arithmetic. It yields the multiplications since its last yield. */
export function* exactRound(round: Round): Generator<number, Found, void> {
  const { field, tables } = round;
  const remainders = yield* remaindersOf(round);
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
      return { ...pivot, row: integerRow(terms.map(([column, value]) => [nodes[column], value])) };
    });
}
