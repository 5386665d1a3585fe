import { Echelon, type Row } from '../algebra/echelon.ts';
import type { Polynomial, Term } from '../algebra/polynomial.ts';
import { ONE } from '../algebra/rational.ts';
import type { Path } from '../algebra/ring.ts';
import { wordKey, type Word } from '../algebra/word.ts';
import type { Outcome } from '../groebner/completion.ts';
import {
  packRational,
  unpackRational,
  type PackedRational,
} from '../groebner/one-sided-journal.ts';
import type { Steps } from '../groebner/steps.ts';
import type { Context } from './context.ts';
import { idealPart, type Quotient } from './quotient.ts';
import { sift, type Verdict } from './sieve.ts';

/** Terms that must cancel, which they can do only against terms of the same `group`. */
export type Obstruction = Readonly<{ terms: readonly Term[]; group: string }>;

/** An ideal of the same side as `within`: the elements of that ideal with no obstruction. */
export type Kernel = Readonly<{
  question: unknown;
  within: Quotient;
  alsoWithin?: Quotient;
  /** The value of a linear map at w − NF(w). These elements are a vector space basis of the ideal. */
  obstruction(element: Polynomial, w: Word): Steps<Obstruction>;
}>;

type PackedRow = readonly [
  pivot: string | number,
  scale: PackedRational,
  entries: readonly (readonly [string | number, PackedRational])[],
  multipliers: readonly (readonly [number, PackedRational])[],
];

function packRow({ pivot, scale, entries, multipliers }: Row<Word>): PackedRow {
  return [
    pivot,
    packRational(scale),
    entries.map(([column, value]) => [column, packRational(value)]),
    multipliers.map(([row, value]) => [row, packRational(value)]),
  ];
}

function unpackRow(label: Word, [pivot, scale, entries, multipliers]: PackedRow): Row<Word> {
  return {
    label,
    pivot,
    scale: unpackRational(scale),
    entries: entries.map(([column, value]) => [column, unpackRational(value)]),
    multipliers: multipliers.map(([row, value]) => [row, unpackRational(value)]),
  };
}

/** A word is a leading word of the kernel if its obstruction depends on those of smaller words. */
export function siftKernel(context: Context, kernel: Kernel, limit: number): Steps<Outcome> {
  const { ring } = context;
  const { question, within, alsoWithin } = kernel;
  const echelon = new Echelon<Word>(ring.field);

  function* test(candidate: Path): Steps<Verdict<PackedRow>> {
    const { word, to } = candidate;
    const element = yield* idealPart(within, ring.path(word, candidate));
    const { terms, group } = yield* kernel.obstruction(element, word);
    if (terms.length === 0) return { kind: 'leading', element };
    const vector = terms.map(
      (term) => [`${to} ${group}:${wordKey(term.word)}`, term.coefficient] as const,
    );
    const combination = yield* echelon.add(vector, word);
    if (!combination) return { kind: 'normal', memo: packRow(echelon.rows.at(-1)!) };
    const smaller = Array.from(combination, ([other, coefficient]) => ({
      coefficient: ring.field.negate(coefficient),
      word: other,
    }));
    const relation = ring.collect(candidate, [{ coefficient: ONE, word }, ...smaller]);
    return { kind: 'leading', element: yield* idealPart(within, relation) };
  }

  const recall = ({ word }: Path, row: PackedRow): void => echelon.restore(unpackRow(word, row));
  return sift(context, { question, side: within.side, within, alsoWithin, test, recall }, limit);
}
