import { wordComparison, type Order, type WordComparison } from '../algebra/order.ts';
import {
  equalPolynomials,
  isZeroPolynomial,
  type PathAlgebra,
  type Polynomial,
} from '../algebra/polynomial.ts';
import type { Space } from '../algebra/quiver.ts';
import type { Word } from '../algebra/word.ts';
import type { Summand, Zero } from '../certificate/checked.ts';
import { keyOf } from '../certificate/facts.ts';
import { Completion } from '../groebner/completion.ts';
import type { Derivation } from '../groebner/derivation.ts';
import { journalKey } from '../groebner/journal.ts';
import type { Resources } from '../groebner/search.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import type { Meter } from './budget.ts';
import { vectorOf, type Vector } from './linear/span.ts';
import { hasInvolution } from './polynomials.ts';
import { adjointOf, combination, once } from './proof/inference.ts';
import { Notebook, type Note } from './proof/notebook.ts';
import { cancelsSquares, type Theory } from './theory.ts';

/** An order, and what each letter adds to the degree by which ambiguities take their turn. */
export type Strategy = Readonly<{ name: string; order: Order; degrees?: readonly number[] }>;

/** What else than its generators decides which facts may be added to a basis. */
export function variantOf(theory: Theory): string {
  return journalKey('prover-notes/1', {
    rules: theory.obligation.rules.map((rule) => [rule.side, rule.if, rule.then]),
    adjoints: theory.algebra.quiver.arrows.map(({ adjoint }) => adjoint ?? null),
    squares: cancelsSquares(theory),
  });
}

/** The path algebra modulo what is known to be 0, as far as a growing basis shows it. */
export class Quotient {
  readonly theory: Theory;
  readonly algebra: PathAlgebra;
  readonly compare: WordComparison;
  readonly completion: Completion;
  /** The proof of each generator of the completion. */
  readonly facts: Zero[];
  private readonly meter: Meter;
  private readonly notebook: Notebook;
  private readonly lemmas = new Map<string, Zero>();
  private readonly isDue = pacer();

  constructor(theory: Theory, strategy: Strategy, lent: Resources & Readonly<{ meter: Meter }>) {
    const { field, quiver } = theory.algebra;
    const { order, degrees } = strategy;
    const { archive, exact, memoryBytes } = lent;
    const generators = theory.axioms.map(({ polynomial }) => polynomial);
    this.theory = theory;
    this.algebra = theory.algebra;
    this.compare = wordComparison(order);
    this.completion = new Completion(
      { field, quiver, order, generators, degrees },
      { archive, exact, memoryBytes, trace: true, variant: variantOf(theory) },
    );
    this.facts = [...theory.axioms];
    this.meter = lent.meter;
    this.notebook = new Notebook(theory);
  }

  get generators(): Polynomial[] {
    return this.facts.map(({ polynomial }) => polynomial);
  }

  /** Loads the saved basis, and gives the facts that had been added to it. */
  *restore(): Steps<Zero[]> {
    yield* this.completion.restore();
    const added = this.completion.generators.slice(this.facts.length);
    const restored = added.map(({ note }) => this.notebook.read(note as Note));
    this.facts.push(...restored);
    return restored;
  }

  /** What the word counts as when ambiguities take their turn. */
  degreeOf(word: Word): number {
    const { degrees } = this.completion.presentation;
    return word.reduce((sum, letter) => sum + (degrees?.[letter] ?? 1), 0);
  }

  hasGenerator({ polynomial }: Zero): boolean {
    return this.facts.some((fact) => equalPolynomials(fact.polynomial, polynomial));
  }

  /** Only between rounds. */
  add(fact: Zero): void {
    this.completion.add(fact.polynomial, this.notebook.write(fact));
    this.facts.push(fact);
  }

  /** Counts some work, and yields if it is time to. */
  *pause(work: number): Steps<void> {
    this.meter.work += work;
    if (this.isDue()) yield;
  }

  *normalForm(p: Polynomial): Steps<Polynomial> {
    if (isZeroPolynomial(p)) return p;
    const remainder = yield* this.completion.normalForm(p);
    yield* this.pause(15 + 4 * (p.terms.length + remainder.terms.length));
    return remainder;
  }

  *normalForms(tuple: readonly Polynomial[]): Steps<Polynomial[]> {
    const remainders: Polynomial[] = [];
    for (const p of tuple) remainders.push(yield* this.normalForm(p));
    return remainders;
  }

  /** The normal forms of a tuple modulo a prime, as one vector. Valid until the next round. */
  *residues(tuple: readonly Polynomial[]): Steps<Vector> {
    const entries: [number, number][] = [];
    for (const [i, p] of tuple.entries()) {
      if (isZeroPolynomial(p)) continue;
      const { columns, values } = yield* this.completion.residues(p);
      columns.forEach((column, j) => entries.push([column * tuple.length + i, values[j]]));
      yield* this.pause(5 + 2 * p.terms.length + columns.length / 2);
    }
    return vectorOf(entries);
  }

  /** Whether p reduces to 0 modulo a prime: a quick test, and no proof. */
  *seemsZero(p: Polynomial): Steps<boolean> {
    return (yield* this.residues([p])).columns.length === 0;
  }

  /** Whether no leading word divides this path, which ends at `to`. */
  isNormal(word: Word, to: Space): boolean {
    const { automaton } = this.completion;
    let state = automaton.start(to);
    for (let i = 0; i < word.length && state >= 0; i++) state = automaton.next(state, word[i]);
    return state >= 0;
  }

  /**
   * A proof that p is 0. A partial basis may reduce an operator and not its adjoint, so the adjoint
   * of the remainder is tried too.
   */
  *establish(p: Polynomial): Steps<Zero | undefined> {
    const { algebra } = this;
    if (yield* this.seemsZero(p)) return yield* this.derive(p);
    if (!hasInvolution(algebra.quiver)) return undefined;
    const remainder = yield* this.normalForm(p);
    for (const rest of [p, remainder]) {
      if (!(yield* this.seemsZero(algebra.adjoint(rest)))) continue;
      const mirrored = yield* this.derive(algebra.adjoint(rest));
      const reduction = yield* this.derive(algebra.subtract(p, rest));
      if (!mirrored || !reduction) continue;
      const fact = adjointOf(algebra, mirrored);
      return rest === p ? fact : combination(algebra, p, [once(reduction), once(fact)]);
    }
    return undefined;
  }

  private *derive(p: Polynomial): Steps<Zero | undefined> {
    if (isZeroPolynomial(p)) return combination(this.algebra, p, []);
    const derivation = yield* this.completion.derive(p);
    if (!derivation) return undefined;
    const lemmas: Zero[] = [];
    const proved = (polynomial: Polynomial, steps: Derivation['summands']): Zero => {
      const summands = steps.map(({ of, ...rest }): Summand => {
        return { ...rest, of: (of.kind === 'lemma' ? lemmas : this.facts)[of.index] };
      });
      return { polynomial, reason: { by: 'combination', summands } };
    };
    for (const { polynomial, summands } of derivation.lemmas) {
      const key = keyOf(polynomial);
      const lemma = this.lemmas.get(key) ?? proved(polynomial, summands);
      this.lemmas.set(key, lemma);
      lemmas.push(lemma);
      yield* this.pause(20 + 10 * summands.length);
    }
    return proved(p, derivation.summands);
  }
}
