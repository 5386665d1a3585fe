import { ColumnIndex, sortNodes, type NodeRow } from './columns.ts';
import { ROUNDING_BIAS, type Modulus } from './modulus.ts';
import { pacer } from './steps.ts';
import type { Trie } from './trie.ts';

/** The nonzero normal form of the round's source with this index. */
export type Remainder<Row = NodeRow> = Readonly<{ source: number; row: Row }>;

/** A row of a reduced echelon form: monic, with its terms in decreasing order. */
export type Pivot<Row = NodeRow> = Remainder<Row> &
  /** The sources of the pivots that were subtracted from it; recorded only when tracing. */
  Readonly<{ reducers: readonly number[] }>;

/** Here `nodes` holds columns: column 0 is the greatest word. */
type WorkingPivot = { source: number; row: NodeRow; reducers: number[] };

/** The dense row is scanned only in the chunks of 2^CHUNK_BITS columns that were written to. */
const CHUNK_BITS = 5;

class Eliminator {
  readonly pivots: (WorkingPivot | undefined)[];
  private readonly modulus: Modulus;
  private readonly tracing: boolean;
  private readonly dense: Float64Array;
  private readonly dirty: Uint8Array;
  private readonly columns: Int32Array;
  private readonly values: Int32Array;

  constructor(columnCount: number, { modulus, tracing }: EchelonOptions) {
    const chunks = (columnCount >> CHUNK_BITS) + 1;
    this.modulus = modulus;
    this.tracing = tracing;
    this.pivots = new Array<WorkingPivot | undefined>(chunks << CHUNK_BITS).fill(undefined);
    this.dense = new Float64Array(chunks << CHUNK_BITS);
    this.dirty = new Uint8Array(chunks);
    this.columns = new Int32Array(columnCount);
    this.values = new Int32Array(columnCount);
  }

  /** Reduces a row by the pivots, and makes what is left of it a pivot. */
  insert({ source, row, reducers }: WorkingPivot): void {
    const { dense, dirty, pivots, modulus, columns, values } = this;
    for (let i = 0; i < row.nodes.length; i++) {
      dense[row.nodes[i]] = row.values[i];
      dirty[row.nodes[i] >> CHUNK_BITS] = 1;
    }
    let count = 0;
    for (let chunk = dirty.indexOf(1); chunk !== -1; chunk = dirty.indexOf(1, chunk + 1)) {
      for (
        let column = chunk << CHUNK_BITS, end = (chunk + 1) << CHUNK_BITS;
        column < end;
        column++
      ) {
        if (dense[column] === 0) continue;
        const value = modulus.reduce(dense[column]);
        dense[column] = 0;
        if (value === 0) continue;
        const pivot = pivots[column];
        if (pivot === undefined) {
          columns[count] = column;
          values[count++] = value;
        } else {
          this.addTail(-value, pivot.row);
          if (this.tracing) reducers.push(pivot.source);
        }
      }
      dirty[chunk] = 0;
    }
    if (count === 0) return;
    if (values[0] !== 1) {
      const inverse = modulus.invert(values[0]);
      for (let i = 0; i < count; i++) values[i] = modulus.multiply(inverse, values[i]);
    }
    const monic = { nodes: columns.slice(0, count), values: values.slice(0, count) };
    pivots[columns[0]] = { source, row: monic, reducers };
  }

  /** Reduces a pivot's tail by the pivots of later columns. */
  backSubstitute(pivot: WorkingPivot): void {
    const { pivots } = this;
    const { nodes } = pivot.row;
    let i = 1;
    while (i < nodes.length && pivots[nodes[i]] === undefined) i++;
    if (i === nodes.length) return;
    pivots[nodes[0]] = undefined;
    this.insert(pivot);
  }

  /** Each call adds at most 2^30 to a sum, so sums are exact for ranks up to 2^21. */
  private addTail(factor: number, { nodes, values }: NodeRow): void {
    const { dense, dirty } = this;
    const { prime, reciprocal, biasCorrection } = this.modulus;
    const ratio = factor * reciprocal;
    for (let i = 1; i < nodes.length; i++) {
      const column = nodes[i];
      const quotient = (values[i] * ratio + ROUNDING_BIAS) | 0;
      dense[column] +=
        (Math.imul(factor, values[i]) - Math.imul(quotient, prime) + biasCorrection) | 0;
      dirty[column >> CHUNK_BITS] = 1;
    }
  }
}

export type EchelonOptions = Readonly<{ modulus: Modulus; tracing: boolean }>;

/** The nodes that occur in the rows, greatest first, and each node's place among them. */
export function columnsOf(
  trie: Trie,
  rows: readonly ArrayLike<number>[],
): Readonly<{ nodes: readonly number[]; index: ColumnIndex }> {
  const seen = new ColumnIndex(trie);
  for (const row of rows) for (let i = 0; i < row.length; i++) seen.columnOf(row[i]);
  const index = new ColumnIndex(trie);
  for (const node of sortNodes(trie, seen.nodes)) index.columnOf(node);
  return { nodes: index.nodes, index };
}

/** The reduced echelon form, by increasing leading word. */
export function* echelonForm(
  trie: Trie,
  remainders: readonly Remainder[],
  options: EchelonOptions,
): Generator<undefined, Pivot[], void> {
  if (remainders.length === 0) return [];
  const { nodes, index } = columnsOf(
    trie,
    remainders.map(({ row }) => row.nodes),
  );
  const due = pacer();
  const rows = [];
  for (const { source, row } of remainders) {
    const columns = new Int32Array(row.nodes.length);
    let lead = nodes.length;
    for (let i = 0; i < columns.length; i++) {
      columns[i] = index.columnOf(row.nodes[i]);
      if (columns[i] < lead) lead = columns[i];
    }
    rows.push({ source, row: { nodes: columns, values: row.values }, reducers: [], lead });
    if (rows.length % 64 === 0 && due()) yield;
  }
  // Small leading words first, so that most pivots are reduced when they are made.
  rows.sort(
    (a, b) => b.lead - a.lead || a.row.nodes.length - b.row.nodes.length || a.source - b.source,
  );
  const eliminator = new Eliminator(nodes.length, options);
  for (const row of rows) {
    eliminator.insert(row);
    if (due()) yield;
  }
  for (let column = nodes.length - 1; column >= 0; column--) {
    const pivot = eliminator.pivots[column];
    if (pivot === undefined) continue;
    eliminator.backSubstitute(pivot);
    if (due()) yield;
  }
  const pivots = eliminator.pivots.filter((pivot) => pivot !== undefined).reverse();
  for (const { row } of pivots) {
    for (let i = 0; i < row.nodes.length; i++) row.nodes[i] = nodes[row.nodes[i]];
  }
  return pivots;
}
