import type { NamedPolynomial } from '../algebra/named.ts';
import {
  degree,
  equalPolynomials,
  type PathAlgebra,
  type Polynomial,
  type Term,
} from '../algebra/polynomial.ts';
import type { Space } from '../algebra/quiver.ts';
import { formatRational, MINUS_ONE } from '../algebra/rational.ts';
import { wordKey } from '../algebra/word.ts';
import type { Implication, Origin, Rule } from '../language/worksheet.ts';
import type { Probe, Reason, Summand, WeightedSquare, Zero } from './checked.ts';
import { at, demand, list, reject, text } from './demand.ts';
import type { Fact, RuleEntry, Square } from './format.ts';
import { workOf, type MeteredAlgebra } from './metered.ts';
import type { Scope } from './scope.ts';

type FactBy<By extends Fact['by']> = Extract<Fact, { by: By }>;

/** p·f for side `left`, f·p for side `right`. */
export function applied(
  algebra: PathAlgebra,
  side: Implication['side'],
  [p, f]: readonly [Polynomial, Polynomial],
): Polynomial {
  return side === 'left' ? algebra.multiply(p, f) : algebra.multiply(f, p);
}

/** Reads Σ c f^* f on a space, with every c > 0. */
export function readSquares(
  scope: Scope,
  written: readonly Square[],
  space: Space,
): { squares: WeightedSquare[]; sum: Polynomial } {
  const { algebra } = scope.alphabet;
  const squares = Array.from(list(written), (square) => ({
    coefficient: scope.coefficient(list(square, 2)[0]),
    f: scope.polynomialFrom(square[1], space),
  }));
  const products = squares.map(({ coefficient, f }) => {
    demand(coefficient.numerator > 0n, 'the coefficient of a square is not positive');
    return algebra.scale(coefficient, algebra.multiply(algebra.adjoint(f), f));
  });
  return { squares, sum: algebra.sum({ from: space, to: space }, products) };
}

/** Equal exactly for equal operators. */
export function keyOf({ from, to, terms }: Polynomial): string {
  const written = terms.map((term) => [formatRational(term.coefficient), wordKey(term.word)]);
  return JSON.stringify([from, to, written]);
}

/** The facts of one part, and the six ways to get one. Nothing else adds to `known`. */
export class Facts {
  private readonly scope: Scope;
  private readonly algebra: MeteredAlgebra;
  private readonly known = new Map<string, Zero>();
  private readonly hypotheses = new Map<string, Origin | undefined>();
  /** An entry has no types, so it stands for each rule of the worksheet that is written like it. */
  private readonly rules = new Map<string, readonly Rule[]>();

  constructor(scope: Scope, rules: readonly RuleEntry[], probe?: Probe) {
    const { algebra, arrows, obligation } = scope.alphabet;
    this.scope = scope;
    this.algebra = algebra;
    if (probe) {
      this.hypotheses.set(keyOf(probe.assumed), undefined);
      if (arrows.every(({ adjoint }) => adjoint !== undefined)) {
        this.hypotheses.set(keyOf(algebra.adjoint(probe.assumed)), undefined);
      }
    }
    for (const { polynomial, origin } of obligation.hypotheses) {
      algebra.meter.spendOn(polynomial.terms);
      this.hypotheses.set(keyOf(polynomial), origin);
    }
    for (const entry of list(rules)) {
      demand(!this.rules.has(text(entry.id)), `the rule ${entry.id} is listed twice`);
      const alike = obligation.rules.filter((rule) => this.isWrittenAs(rule, entry));
      demand(alike.length > 0, `the worksheet does not give the rule ${entry.id}`);
      this.rules.set(entry.id, alike);
    }
  }

  get(id: string): Zero {
    return this.known.get(id) ?? reject(`${id} is not an earlier fact`);
  }

  add(fact: Fact): void {
    at(`fact ${text(fact.id)}`, () => {
      demand(!this.known.has(fact.id), 'this id is used twice');
      const polynomial = this.scope.polynomial(fact.poly, this.scope.signature(fact));
      this.known.set(fact.id, { polynomial, reason: this.justify(fact, polynomial) });
    });
  }

  private justify(fact: Fact, p: Polynomial): Reason {
    switch (fact.by) {
      case 'hypothesis':
        return this.byHypothesis(p);
      case 'combination':
        return this.byCombination(fact, p);
      case 'adjoint':
        return this.byAdjoint(fact, p);
      case 'rule':
        return this.byRule(fact, p);
      case 'squares':
        return this.bySquares(fact, p);
      case 'penrose':
        return this.byPenrose(fact, p);
      default:
        reject('there is no such way to get a fact');
    }
  }

  private byHypothesis(p: Polynomial): Reason {
    const key = keyOf(p);
    demand(this.hypotheses.has(key), 'the worksheet does not give this hypothesis');
    return { by: 'hypothesis', origin: this.hypotheses.get(key) };
  }

  private byCombination({ terms }: FactBy<'combination'>, p: Polynomial): Reason {
    let work = 0;
    const summands = Array.from(list(terms), (term): Summand => {
      const [coefficient, left, id, right] = list(term, 4);
      const of = this.get(id);
      const { polynomial } = of;
      work += workOf(polynomial.terms.length, left.length + degree(polynomial) + right.length);
      return {
        coefficient: this.scope.coefficient(coefficient),
        left: this.scope.path(left, { from: polynomial.to, to: p.to }),
        of,
        right: this.scope.path(right, { from: p.from, to: polynomial.from }),
      };
    });
    this.algebra.meter.spend(work);
    const sum = this.algebra.collect(p, this.expand(summands));
    demand(equalPolynomials(p, sum), 'it is not the sum of its terms');
    return { by: 'combination', summands };
  }

  private *expand(summands: readonly Summand[]): Iterable<Term> {
    for (const { coefficient, left, of, right } of summands) {
      for (const term of of.polynomial.terms) {
        yield {
          coefficient: this.algebra.field.multiply(coefficient, term.coefficient),
          word: left.concat(term.word, right),
        };
      }
    }
  }

  private byAdjoint(fact: FactBy<'adjoint'>, p: Polynomial): Reason {
    const of = this.get(fact.of);
    const adjoint = this.algebra.adjoint(of.polynomial);
    demand(equalPolynomials(p, adjoint), `it is not the adjoint of ${fact.of}`);
    return { by: 'adjoint', of };
  }

  private byRule(fact: FactBy<'rule'>, p: Polynomial): Reason {
    const of = this.get(fact.of);
    const premise = of.polynomial;
    const fits = (rule: Rule): boolean =>
      rule.side === 'left'
        ? rule.if.to === premise.to && rule.then.to === p.to
        : rule.if.from === premise.from && rule.then.from === p.from;
    for (const rule of this.rules.get(fact.rule)?.filter(fits) ?? []) {
      const { side } = rule;
      const type = side === 'left' ? { ...p, to: rule.if.from } : { ...p, from: rule.if.to };
      const factor = this.scope.polynomial(fact.factor, type);
      if (!equalPolynomials(premise, applied(this.algebra, side, [rule.if, factor]))) continue;
      if (!equalPolynomials(p, applied(this.algebra, side, [rule.then, factor]))) continue;
      return { by: 'rule', rule, of, factor };
    }
    reject(`it does not follow from ${fact.of} by the rule ${fact.rule}`);
  }

  private bySquares(fact: FactBy<'squares'>, p: Polynomial): Reason {
    const { setting, field } = this.scope.alphabet.obligation;
    const isOrdered = setting !== 'ring' && field.characteristic === 0;
    demand(isOrdered, 'in a ring a sum of squares may be 0 when its terms are not');
    const of = this.get(fact.of);
    const { squares, sum } = readSquares(this.scope, fact.terms, p.from);
    demand(equalPolynomials(of.polynomial, sum), `${fact.of} is not this sum of squares`);
    const isSquared = squares.some(({ f }) => equalPolynomials(p, f));
    demand(isSquared, 'it is none of the operators that are squared');
    return { by: 'squares', of, squares };
  }

  private byPenrose(fact: FactBy<'penrose'>, p: Polynomial): Reason {
    const { algebra, scope } = this;
    const operator = scope.letter(fact.operator);
    const E = scope.alphabet.inverted(operator) ?? reject(`${fact.operator} is not a new inverse`);
    const agrees = equalPolynomials(E, scope.polynomial(fact.inverseOf, E));
    demand(agrees, `${fact.operator} is the inverse of something else`);
    const X = algebra.letter(operator);
    const [EX, XE] = [algebra.multiply(E, X), algebra.multiply(X, E)];
    const equations = [
      algebra.subtract(algebra.multiply(EX, E), E),
      algebra.subtract(algebra.multiply(XE, X), X),
      algebra.subtract(algebra.adjoint(EX), EX),
      algebra.subtract(algebra.adjoint(XE), XE),
    ];
    const negated = algebra.scale(MINUS_ONE, p);
    const isOne = equations.some((q) => equalPolynomials(p, q) || equalPolynomials(negated, q));
    demand(isOne, 'it is none of the four Penrose equations');
    return { by: 'penrose', operator };
  }

  private isWrittenAs(rule: Rule, entry: RuleEntry): boolean {
    const matches = (p: Polynomial, named: NamedPolynomial): boolean =>
      equalPolynomials(p, this.algebra.collect(p, this.scope.terms(named)));
    return rule.side === entry.side && matches(rule.if, entry.if) && matches(rule.then, entry.then);
  }
}
