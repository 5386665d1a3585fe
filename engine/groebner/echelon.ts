import { columnsOf, type NodeRow } from './columns.ts';
import { Eliminator, type EliminatorOptions } from './eliminator.ts';
import { pacer } from './steps.ts';
import { readVector } from './table.ts';
import type { Trie } from './trie.ts';

/** The nonzero normal form of the round's source with this index. */
export type Remainder<Row = NodeRow> = Readonly<{ source: number; row: Row }>;

/** A row of a reduced echelon form: monic, with its terms in decreasing order. */
export type Pivot<Row = NodeRow> = Remainder<Row> &
  /** The sources of the pivots that were subtracted from it; recorded only when tracing. */
  Readonly<{ reducers: readonly number[] }>;

/** The reduced echelon form, by increasing leading word. */
export function* echelonForm(
  trie: Trie,
  remainders: readonly Remainder[],
  options: EliminatorOptions,
): Generator<undefined, Pivot[], void> {
  const { nodes, columns } = columnsOf(
    trie,
    remainders.map(({ row }) => row.nodes),
  );
  const due = pacer();
  const eliminator = new Eliminator(nodes.length, options);
  try {
    for (const { source, row } of smallestFirst(remainders, columns)) {
      eliminator.insert(source, row, columns);
      if (due()) yield;
    }
    const { leads } = eliminator;
    for (const lead of leads) {
      eliminator.backSubstitute(lead);
      if (due()) yield;
    }
    const words = new Int32Array(options.pool.memory!.buffer);
    return leads.map((lead) => {
      const { source, reducers, address } = eliminator.pivot(lead);
      const row = readVector(words, address, options.prime);
      for (let i = 0; i < row.nodes.length; i++) row.nodes[i] = nodes[row.nodes[i]];
      return { source, reducers, row };
    });
  } finally {
    eliminator.release();
  }
}

function leadingColumn(nodes: Int32Array, columns: Int32Array): number {
  let lead = columns[nodes[0]];
  for (let i = 1; i < nodes.length; i++) lead = Math.min(lead, columns[nodes[i]]);
  return lead;
}

/** With small leading words first, most pivots are reduced already when they are made. */
function smallestFirst(remainders: readonly Remainder[], columns: Int32Array): Remainder[] {
  return remainders
    .map(({ source, row }) => ({ source, row, lead: leadingColumn(row.nodes, columns) }))
    .sort(
      (a, b) => b.lead - a.lead || a.row.nodes.length - b.row.nodes.length || a.source - b.source,
    );
}
