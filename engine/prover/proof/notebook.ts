import type { Polynomial } from '../../algebra/polynomial.ts';
import { formatRational, parseRational, ZERO, type Rational } from '../../algebra/rational.ts';
import type { Word } from '../../algebra/word.ts';
import type { Reason, Zero } from '../../certificate/checked.ts';
import { ancestors } from '../../certificate/dependencies.ts';
import { keyOf } from '../../certificate/facts.ts';
import type { Theory } from '../theory.ts';

type StoredPolynomial = readonly [from: number, to: number, terms: [string, Word][]];

/** Facts are cited by their place in the notebook, and rules by theirs in the obligation. */
type StoredReason = Readonly<
  | { by: 'combination'; summands: [string, Word, number, Word][] }
  | { by: 'adjoint'; of: number }
  | { by: 'rule'; of: number; rule: number; factor: StoredPolynomial }
  | { by: 'squares'; of: number; squares: [string, StoredPolynomial][] }
>;

/** JSON for one fact: the steps of its proof that no earlier note holds, and its own place. */
export type Note = Readonly<{ steps: [StoredPolynomial, StoredReason][]; place: number }>;

function store({ from, to, terms }: Polynomial): StoredPolynomial {
  return [from, to, terms.map(({ coefficient, word }) => [formatRational(coefficient), word])];
}

function loadNumber(text: string): Rational {
  return parseRational(text) ?? ZERO;
}

function load([from, to, terms]: StoredPolynomial): Polynomial {
  return { from, to, terms: terms.map(([c, word]) => ({ coefficient: loadNumber(c), word })) };
}

/**
 * The proofs of the generators that are added to one basis. Each note is journalled with its
 * generator, so whatever prefix of the journal survives, its generators have their proofs.
 */
export class Notebook {
  private readonly theory: Theory;
  private readonly facts: Zero[] = [];
  private readonly places = new Map<string, number>();

  constructor(theory: Theory) {
    this.theory = theory;
    for (const axiom of theory.axioms) this.enter(axiom);
  }

  write(fact: Zero): Note {
    const steps: Note['steps'] = [];
    for (const step of ancestors([fact])) {
      if (this.places.has(keyOf(step.polynomial))) continue;
      steps.push([store(step.polynomial), this.storeReason(step.reason)]);
      this.enter(step);
    }
    return { steps, place: this.placeOf(fact) };
  }

  /** Notes are read in the order in which they were written. */
  read({ steps, place }: Note): Zero {
    for (const [polynomial, reason] of steps) {
      this.enter({ polynomial: load(polynomial), reason: this.loadReason(reason) });
    }
    return this.facts[place];
  }

  private enter(fact: Zero): void {
    this.places.set(keyOf(fact.polynomial), this.facts.push(fact) - 1);
  }

  private placeOf({ polynomial }: Zero): number {
    const place = this.places.get(keyOf(polynomial));
    if (place === undefined) throw new Error('a fact is cited before it is noted');
    return place;
  }

  private storeReason(reason: Reason): StoredReason {
    switch (reason.by) {
      case 'combination':
        return {
          by: reason.by,
          summands: reason.summands.map(({ coefficient, left, of, right }) => [
            formatRational(coefficient),
            left,
            this.placeOf(of),
            right,
          ]),
        };
      case 'adjoint':
        return { by: reason.by, of: this.placeOf(reason.of) };
      case 'rule': {
        const rule = this.theory.obligation.rules.indexOf(reason.rule);
        return { by: reason.by, of: this.placeOf(reason.of), rule, factor: store(reason.factor) };
      }
      case 'squares':
        return {
          by: reason.by,
          of: this.placeOf(reason.of),
          squares: reason.squares.map(({ coefficient, f }) => [
            formatRational(coefficient),
            store(f),
          ]),
        };
      default:
        throw new Error(`a fact by ${reason.by} is not an axiom of this theory`);
    }
  }

  private loadReason(reason: StoredReason): Reason {
    if (reason.by === 'combination') {
      const summands = reason.summands.map(([c, left, place, right]) => ({
        coefficient: loadNumber(c),
        left,
        of: this.facts[place],
        right,
      }));
      return { by: reason.by, summands };
    }
    const of = this.facts[reason.of];
    if (reason.by === 'adjoint') return { by: reason.by, of };
    if (reason.by === 'rule') {
      const rule = this.theory.obligation.rules[reason.rule];
      return { by: reason.by, of, rule, factor: load(reason.factor) };
    }
    const squares = reason.squares.map(([c, f]) => ({ coefficient: loadNumber(c), f: load(f) }));
    return { by: reason.by, of, squares };
  }
}
