import { Echelon, type SparseVector } from '../algebra/echelon.ts';
import { wordComparison } from '../algebra/order.ts';
import { PathAlgebra, type Polynomial, type Term } from '../algebra/polynomial.ts';
import { ONE, type Rational } from '../algebra/rational.ts';
import { wordKey, type Word } from '../algebra/word.ts';
import type { Basis } from './basis.ts';
import type { Presentation } from './presentation.ts';
import type { Provenance, SourceName } from './records.ts';
import { Rewriter, type RewriteStep } from './rewriting.ts';
import type { Steps } from './steps.ts';

export type Reference = Readonly<{ kind: 'generator' | 'lemma'; index: number }>;

/** coefficient · left · of · right */
export type Summand = Readonly<{ coefficient: Rational; left: Word; of: Reference; right: Word }>;

/** The polynomial is the sum of the summands, which cite generators and earlier lemmas. */
export type Lemma = Readonly<{ polynomial: Polynomial; summands: readonly Summand[] }>;

export type Derivation = Readonly<{ lemmas: readonly Lemma[]; summands: readonly Summand[] }>;

export type Trace = Readonly<{
  basis: Basis;
  generators: readonly Readonly<{ polynomial: Polynomial }>[];
  /** By element. */
  provenance: readonly Provenance[];
}>;

/** `remainder` is the normal form, in its round, of the source behind that element. */
type Citation = Readonly<{ kind: 'generator' | 'element' | 'remainder'; index: number }>;

type Cited = Omit<Summand, 'of'> & Readonly<{ of: Citation }>;

type Explained = Readonly<{ polynomial: Polynomial; summands: readonly Cited[] }>;

function whole(coefficient: Rational, of: Citation): Cited {
  return { coefficient, left: [], of, right: [] };
}

function cite({ element, ...step }: RewriteStep): Cited {
  return { ...step, of: { kind: 'element', index: element } };
}

function vectorOf(terms: readonly Term[]): SparseVector {
  return terms.map(({ word, coefficient }) => [wordKey(word), coefficient]);
}

/** Redoes in exact arithmetic the reductions behind the elements that a polynomial needs. */
export class Replay {
  private readonly algebra: PathAlgebra;
  private readonly trace: Trace;
  private readonly rewriter: Rewriter;
  /** By element. Null where the exact computation does not bear out the modular one. */
  private readonly elements = new Map<number, Explained | null>();
  private readonly remainders = new Map<number, Explained>();

  constructor({ field, quiver, order }: Presentation, trace: Trace) {
    this.algebra = new PathAlgebra(field, quiver);
    this.trace = trace;
    this.rewriter = new Rewriter(field, wordComparison(order), trace.basis);
  }

  *derive(p: Polynomial): Steps<Derivation | undefined> {
    const { steps, remainder } = yield* this.rewriter.rewrite(p, this.trace.basis.blocks.length);
    if (remainder.length > 0) return undefined;
    const goal = { polynomial: p, summands: steps.map(cite) };
    const lemmas: Lemma[] = [];
    const written = new Map<Explained, Summand>();
    const stack: Explained[] = [goal];
    for (;;) {
      const top = stack[stack.length - 1];
      const summands: Summand[] = [];
      for (const summand of written.has(top) ? [] : top.summands) {
        const { kind, index } = summand.of;
        if (kind === 'generator') {
          summands.push({ ...summand, of: { kind, index } });
          continue;
        }
        const cited =
          kind === 'element' ? yield* this.element(index) : yield* this.remainder(index);
        if (!cited) return undefined;
        const known = written.get(cited);
        if (known) summands.push(this.through(summand, known));
        else stack.push(cited);
      }
      if (stack[stack.length - 1] !== top) continue;
      stack.pop();
      if (top === goal) return { lemmas, summands };
      if (!written.has(top))
        written.set(top, writeLemma(lemmas, { polynomial: top.polynomial, summands }));
    }
  }

  /** The summand with what it cites replaced by `inner`. */
  private through({ coefficient, left, right }: Cited, inner: Summand): Summand {
    return {
      coefficient: this.algebra.field.multiply(coefficient, inner.coefficient),
      left: [...left, ...inner.left],
      of: inner.of,
      right: [...inner.right, ...right],
    };
  }

  /** Solves for the element among the remainders of its round, nearest reducers first. */
  private *element(id: number): Steps<Explained | null> {
    const known = this.elements.get(id);
    if (known !== undefined) return known;
    const polynomial = this.rewriter.polynomial(id);
    const firstOfRound = id - this.trace.basis.elements[id].row;
    const echelon = new Echelon<number>(this.algebra.field);
    const candidates = new Set([id]);
    let explained: Explained | null = null;
    for (const candidate of candidates) {
      yield* echelon.add(vectorOf((yield* this.remainder(candidate)).polynomial.terms), candidate);
      const combination = yield* echelon.express(vectorOf(polynomial.terms));
      if (combination) {
        const summands = [...combination].map(([index, c]) =>
          whole(c, { kind: 'remainder', index }),
        );
        explained = { polynomial, summands };
        break;
      }
      for (const row of this.trace.provenance[candidate].reducers)
        candidates.add(firstOfRound + row);
    }
    this.elements.set(id, explained);
    return explained;
  }

  private *remainder(id: number): Steps<Explained> {
    const known = this.remainders.get(id);
    if (known) return known;
    const { field } = this.algebra;
    const source = this.source(this.trace.provenance[id].source);
    const round = this.trace.basis.elements[id].born;
    const { steps, remainder } = yield* this.rewriter.rewrite(source.polynomial, round);
    const subtracted = steps.map((step) =>
      cite({ ...step, coefficient: field.negate(step.coefficient) }),
    );
    const explained = {
      polynomial: this.algebra.collect(source.polynomial, remainder),
      summands: [...source.summands, ...subtracted],
    };
    this.remainders.set(id, explained);
    return explained;
  }

  private source(name: SourceName): Explained {
    const { algebra, rewriter } = this;
    if ('generator' in name) {
      const summands = [whole(ONE, { kind: 'generator', index: name.generator })];
      return { polynomial: this.trace.generators[name.generator].polynomial, summands };
    }
    if ('retired' in name) {
      const summands = [whole(ONE, { kind: 'element', index: name.retired })];
      return { polynomial: rewriter.polynomial(name.retired), summands };
    }
    const { elements } = this.trace.basis;
    const a = Array.from(elements[name.left].word.subarray(0, -name.shared));
    const c = Array.from(elements[name.right].word.subarray(name.shared));
    const steps: RewriteStep[] = [
      { coefficient: algebra.field.negate(ONE), left: [], element: name.left, right: c },
      { coefficient: ONE, left: a, element: name.right, right: [] },
    ];
    const terms = steps.flatMap(({ coefficient, left, element, right }) =>
      rewriter.polynomial(element).terms.map((term) => ({
        coefficient: algebra.field.multiply(coefficient, term.coefficient),
        word: [...left, ...term.word, ...right],
      })),
    );
    const signature = { from: rewriter.polynomial(name.right).from, to: elements[name.left].to };
    return { polynomial: algebra.collect(signature, terms), summands: steps.map(cite) };
  }
}

/** How to cite the lemma. One that is a single summand is not written down: that is cited instead. */
function writeLemma(lemmas: Lemma[], lemma: Lemma): Summand {
  if (lemma.summands.length === 1) return lemma.summands[0];
  const index = lemmas.push(lemma) - 1;
  return { coefficient: ONE, left: [], of: { kind: 'lemma', index }, right: [] };
}
