import { invertModulo, multiplyModulo } from '../../algebra/primes.ts';

/** Nonzero residues, by decreasing column. */
export type Vector = Readonly<{ columns: readonly number[]; values: readonly number[] }>;

/** Coefficients by label. */
type Relation<Label> = Map<Label, number>;

/** `scale` · (the labelled vector − Σ factor · earlier row), with first entry 1. */
type Row<Label> = Vector &
  Readonly<{ label: Label; scale: number; subtracted: Subtraction<Label>[]; index: number }>;

type Subtraction<Label> = Readonly<{ row: Row<Label>; factor: number }>;

export function vectorOf(entries: [column: number, value: number][]): Vector {
  entries.sort((a, b) => b[0] - a[0]);
  return { columns: entries.map((entry) => entry[0]), values: entries.map((entry) => entry[1]) };
}

/** a + factor · b */
function addMultiple(a: Vector, factor: number, b: Vector, prime: number): Vector {
  const columns: number[] = [];
  const values: number[] = [];
  for (let i = 0, j = 0; i < a.columns.length || j < b.columns.length;) {
    const columnOfA = i < a.columns.length ? a.columns[i] : -1;
    const columnOfB = j < b.columns.length ? b.columns[j] : -1;
    let value = columnOfA >= columnOfB ? a.values[i++] : 0;
    if (columnOfB >= columnOfA) {
      value = (value + multiplyModulo(factor, b.values[j++], prime)) % prime;
    }
    if (value === 0) continue;
    columns.push(Math.max(columnOfA, columnOfB));
    values.push(value);
  }
  return { columns, values };
}

/** The span of labelled vectors modulo a prime. It keeps the first independent ones. */
export class Span<Label> {
  private readonly prime: number;
  private readonly spend: (work: number) => void;
  private readonly rows = new Map<number, Row<Label>>();

  constructor(prime: number, spend: (work: number) => void = () => {}) {
    this.prime = prime;
    this.spend = spend;
  }

  /** Whether the vector was independent of the earlier ones. */
  insert(vector: Vector, label: Label): boolean {
    const { rest, subtracted } = this.reduce(vector);
    if (rest.columns.length === 0) return false;
    const scale = invertModulo(rest.values[0], this.prime);
    const values = rest.values.map((value) => multiplyModulo(value, scale, this.prime));
    const { columns } = rest;
    this.rows.set(columns[0], { columns, values, label, scale, subtracted, index: this.rows.size });
    return true;
  }

  /** The vector as a combination of those that were kept, if it is one. */
  express(vector: Vector): Relation<Label> | undefined {
    const { rest, subtracted } = this.reduce(vector);
    if (rest.columns.length > 0) return undefined;
    const { prime } = this;
    const amounts = new Map(subtracted.map(({ row, factor }) => [row, factor]));
    const involved = new Set(amounts.keys());
    for (const row of involved) for (const earlier of row.subtracted) involved.add(earlier.row);
    const relation: Relation<Label> = new Map();
    for (const row of [...involved].sort((a, b) => b.index - a.index)) {
      const amount = multiplyModulo(amounts.get(row) ?? 0, row.scale, prime);
      if (amount === 0) continue;
      relation.set(row.label, amount);
      for (const { row: earlier, factor } of row.subtracted) {
        const change = multiplyModulo(amount, prime - factor, prime);
        amounts.set(earlier, ((amounts.get(earlier) ?? 0) + change) % prime);
      }
    }
    return relation;
  }

  private reduce(vector: Vector): { rest: Vector; subtracted: Subtraction<Label>[] } {
    const subtracted: Subtraction<Label>[] = [];
    let rest = vector;
    for (let row; (row = this.rows.get(rest.columns[0]));) {
      const factor = rest.values[0];
      subtracted.push({ row, factor });
      this.spend((rest.columns.length + row.columns.length) / 16);
      rest = addMultiple(rest, this.prime - factor, row, this.prime);
    }
    return { rest, subtracted };
  }
}
