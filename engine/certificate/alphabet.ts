import { formatNamed } from '../algebra/named.ts';
import { equalPolynomials, type Polynomial } from '../algebra/polynomial.ts';
import type { Arrow, Signature, Space } from '../algebra/quiver.ts';
import type { Letter } from '../algebra/word.ts';
import type { Obligation } from '../language/worksheet.ts';
import { demand } from './demand.ts';
import { CERTIFICATE_LIMITS } from './limits.ts';
import { MeteredAlgebra, type Meter } from './metered.ts';
import { written } from './written.ts';

/** `wordKey` tells this many letters apart. */
const LETTER_LIMIT = 2 ** 16;
const NAME_LIMIT = 100_000;

/** The first of `name`, `name_2`, `name_3`, … that is free. */
export function freshName(name: string, isTaken: (name: string) => boolean): string {
  let fresh = name;
  for (let copy = 2; isTaken(fresh); copy++) fresh = `${name}_${copy}`;
  return fresh;
}

/**
 * The operators of one direction: those of its obligation, then those that its parts bring in.
 * Each probe is a letter of its own, and the Moore–Penrose inverse of a polynomial is one letter
 * whatever the parts call it. So equal polynomials are the same operator in every part.
 */
export class Alphabet {
  readonly obligation: Obligation;
  readonly algebra: MeteredAlgebra;
  readonly spaces: string[];
  readonly arrows: Arrow[];
  /** How a worksheet writes the identity. */
  readonly identity: 'I' | '1';
  private readonly hasInvolution: boolean;
  private readonly inverses = new Map<Letter, Polynomial>();
  /** The probes, the inverses built on them, and their adjoints. */
  private readonly probeBound = new Set<Letter>();
  private added = 0;

  constructor(obligation: Obligation, meter: Meter) {
    const { field, quiver, setting } = obligation;
    this.obligation = obligation;
    this.spaces = [...quiver.spaces];
    this.arrows = [...quiver.arrows];
    this.algebra = new MeteredAlgebra(field, { spaces: this.spaces, arrows: this.arrows }, meter);
    this.identity = quiver.arrows.some(({ name }) => name === 'I') ? '1' : 'I';
    this.hasInvolution =
      setting !== 'ring' || quiver.arrows.some(({ adjoint }) => adjoint !== undefined);
    const room = LETTER_LIMIT - 2 * CERTIFICATE_LIMITS.newOperators;
    demand(this.arrows.length <= room, 'the goal has too many operators');
  }

  addSpace(name: string): Space {
    return this.spaces.push(name) - 1;
  }

  addProbe(name: string, signature: Signature): Letter {
    const shown = freshName(name, (other) => this.arrows.some((arrow) => arrow.name === other));
    const letter = this.add(shown, signature);
    this.bindToProbe(letter);
    return letter;
  }

  /** The letter for the Moore–Penrose inverse of p. */
  inverseOf(p: Polynomial): Letter {
    for (const [letter, of] of this.inverses) if (equalPolynomials(of, p)) return letter;
    const operand = this.format(p);
    demand(operand.length <= NAME_LIMIT, 'an inverse is too large to write out');
    const name = /[ /-]/.test(operand) ? `(${operand})^+` : `${operand}^+`;
    const letter = this.add(name, { from: p.to, to: p.from });
    this.inverses.set(letter, p);
    if (this.dependsOnProbe(p)) this.bindToProbe(letter);
    return letter;
  }

  /** What a new letter is the Moore–Penrose inverse of. */
  inverted(letter: Letter): Polynomial | undefined {
    return this.inverses.get(letter);
  }

  isUnknown(letter: Letter): boolean {
    return this.obligation.knownLetters <= letter && letter < this.obligation.quiver.arrows.length;
  }

  dependsOnProbe(p: Polynomial): boolean {
    if (Math.max(p.from, p.to) >= this.obligation.quiver.spaces.length) return true;
    return p.terms.some(({ word }) => word.some((letter) => this.probeBound.has(letter)));
  }

  holdsNewInverse(p: Polynomial): boolean {
    const isNewInverse = (letter: Letter): boolean =>
      this.inverses.has(letter) || this.inverses.has(this.arrows[letter].adjoint ?? letter);
    return p.terms.some(({ word }) => word.some(isNewInverse));
  }

  /** In worksheet syntax. */
  format(p: Polynomial): string {
    return formatNamed(written(this.algebra, p), this.identity);
  }

  private add(name: string, { from, to }: Signature): Letter {
    demand(++this.added <= CERTIFICATE_LIMITS.newOperators, 'there are too many new operators');
    const letter = this.arrows.length;
    if (this.hasInvolution) {
      this.arrows.push({ name, from, to, adjoint: letter + 1 });
      this.arrows.push({ name: `${name}^*`, from: to, to: from, adjoint: letter });
    } else this.arrows.push({ name, from, to });
    return letter;
  }

  private bindToProbe(letter: Letter): void {
    this.probeBound.add(letter).add(this.arrows[letter].adjoint ?? letter);
  }
}
