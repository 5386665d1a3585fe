import type { Field } from '../../algebra/field.ts';
import { PathAlgebra, type Polynomial } from '../../algebra/polynomial.ts';
import type { Quiver, Signature } from '../../algebra/quiver.ts';
import { formatRational, ONE } from '../../algebra/rational.ts';
import { wordKey } from '../../algebra/word.ts';
import type { Budget } from '../budget.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { SourceError } from '../report.ts';

/** A term costs about as much as this many letters. */
const TERM_STEPS = 10;

/** Equal for equal polynomials only. */
export function polynomialKey({ from, to, terms }: Polynomial): string {
  const parts = terms.map(
    ({ coefficient, word }) => `${formatRational(coefficient)} ${word.length} ${wordKey(word)}`,
  );
  return `${from} ${to} ${parts.join('')}`;
}

function cost({ terms }: Polynomial): number {
  return terms.reduce((sum, { word }) => sum + word.length + TERM_STEPS, 0);
}

/** The path algebra within the limits. Each operation is paid for before it is done. */
export class Arithmetic {
  readonly algebra: PathAlgebra;
  private readonly budget: Budget;

  constructor(field: Field, quiver: Quiver, budget: Budget) {
    this.algebra = new PathAlgebra(budget.meter(field), quiver);
    this.budget = budget;
  }

  sum(signature: Signature, summands: readonly Polynomial[]): Polynomial {
    for (const summand of summands) this.budget.spend(cost(summand));
    const sum = this.algebra.sum(signature, summands);
    this.requireSize(sum.terms.length, 0);
    return sum;
  }

  subtract(p: Polynomial, q: Polynomial): Polynomial {
    this.budget.spend(cost(p) + cost(q));
    return this.algebra.subtract(p, q);
  }

  adjoint(p: Polynomial): Polynomial {
    this.budget.spend(cost(p));
    return this.algebra.adjoint(p);
  }

  /** Of one factor or more. A run of monomials is joined in one go, so a word takes linear time. */
  product(factors: readonly Polynomial[]): Polynomial {
    const runs: Polynomial[][] = [];
    for (const [i, factor] of factors.entries()) {
      const extendsRun = factor.terms.length === 1 && factors[i - 1]?.terms.length === 1;
      if (extendsRun) runs[runs.length - 1].push(factor);
      else runs.push([factor]);
    }
    return runs.map((run) => this.join(run)).reduce((p, q) => this.multiply(p, q));
  }

  private join(monomials: readonly Polynomial[]): Polynomial {
    if (monomials.length === 1) return monomials[0];
    const word: number[] = [];
    let coefficient = ONE;
    let from = monomials[0].to;
    for (const monomial of monomials) {
      if (monomial.to !== from) throw new TypeError('the factors do not form a path');
      const [term] = monomial.terms;
      this.requireSize(1, word.length + term.word.length);
      this.budget.spend(term.word.length + 1);
      for (const letter of term.word) word.push(letter);
      if (term.coefficient !== ONE)
        coefficient = this.algebra.field.multiply(coefficient, term.coefficient);
      from = monomial.from;
    }
    return { from, to: monomials[0].to, terms: [{ coefficient, word }] };
  }

  private multiply(p: Polynomial, q: Polynomial): Polynomial {
    const length = (p.terms[0]?.word.length ?? 0) + (q.terms[0]?.word.length ?? 0);
    this.requireSize(p.terms.length * q.terms.length, length);
    this.budget.spend(cost(p) * q.terms.length + cost(q) * p.terms.length + TERM_STEPS);
    return this.algebra.multiply(p, q);
  }

  private requireSize(terms: number, wordLength: number): void {
    if (terms <= LIMITS.terms && wordLength <= LIMITS.wordLength) return;
    const excess =
      terms > LIMITS.terms
        ? `more than ${formatLimit(LIMITS.terms)} terms`
        : `a product of more than ${formatLimit(LIMITS.wordLength)} operators`;
    throw new SourceError(this.budget.place, `Multiplied out, this has ${excess}.`);
  }
}
