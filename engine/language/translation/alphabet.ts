import { formatNamed, toNamed } from '../../algebra/named.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Arrow, Quiver, Signature } from '../../algebra/quiver.ts';
import { equalRationals, ONE } from '../../algebra/rational.ts';
import { compareDeglex, type Letter } from '../../algebra/word.ts';
import type { Span } from '../diagnostic.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { SourceError } from '../report.ts';
import type { Declarations } from '../typing/declarations.ts';
import type { InverseKind, Role } from '../worksheet.ts';

/**
 * How a letter that the worksheet does not declare is to be named: by the first free one of the
 * `stems`, or else with a number after them. A name that the user wrote has the first choice.
 */
export type NameWish = Readonly<{ stems: readonly string[]; isWritten?: boolean }>;

export const INVERSE_MARKS: Readonly<Record<InverseKind, string>> = {
  pinv: '^+',
  inverse: '^-1',
  group: '^#',
};

/** Inverses of inverses could double the length of a name at each level. */
const LONGEST_INVERSE_NAME = 160;

/** The letters of a translation. With adjoints, each letter is followed by its adjoint. */
export class Alphabet {
  readonly hasAdjoints: boolean;
  readonly roles: Role[];
  /** Grows as letters are added. Letters with a wish have no name in it: see `named`. */
  readonly quiver: Readonly<{ spaces: readonly string[]; arrows: Arrow[] }>;
  private readonly declarations: Declarations;
  private readonly wishes: Map<Letter, NameWish>;
  private readonly inverseNames: Set<string>;

  private constructor(declarations: Declarations, from: Pick<Alphabet, 'hasAdjoints'> | Alphabet) {
    const base = from instanceof Alphabet ? from : undefined;
    this.declarations = declarations;
    this.hasAdjoints = from.hasAdjoints;
    this.roles = base?.roles.slice() ?? [];
    const spaces = base?.quiver.spaces ?? [...declarations.spaces.keys()];
    this.quiver = { spaces, arrows: base?.quiver.arrows.slice() ?? [] };
    this.wishes = new Map(base?.wishes);
    this.inverseNames = new Set(base?.inverseNames);
  }

  static empty(declarations: Declarations, options: Pick<Alphabet, 'hasAdjoints'>): Alphabet {
    return new Alphabet(declarations, options);
  }

  get size(): number {
    return this.roles.length;
  }

  /** In steps. A letter with a wish is named anew in each fork. */
  get copyingCost(): number {
    return this.size + 30 * this.wishes.size;
  }

  fork(): Alphabet {
    return new Alphabet(this.declarations, this);
  }

  add(name: string, { from, to }: Signature, role: Role): Letter {
    const letter = this.size;
    this.roles.push(role);
    if (this.hasAdjoints) {
      const adjoint = { name: `${name}^*`, from: to, to: from, adjoint: letter };
      this.quiver.arrows.push({ name, from, to, adjoint: letter + 1 }, adjoint);
      this.roles.push({ kind: 'adjoint', of: letter });
    } else {
      this.quiver.arrows.push({ name, from, to });
    }
    return letter;
  }

  addBound(wish: NameWish, signature: Signature, role: Extract<Role, { origin: unknown }>): Letter {
    this.requireRoom(role.origin.span);
    const letter = this.add('', signature, role);
    this.wishes.set(letter, wish);
    return letter;
  }

  /** `written` is the operand of the mark. It holds no bound name, so its letters have names. */
  addInverse(
    kind: InverseKind,
    of: Polynomial,
    written: Readonly<{ span: Span; abbreviation?: string }>,
  ): Letter {
    this.requireRoom(written.span);
    const name = this.inverseName(this.operandName(of, written.abbreviation), INVERSE_MARKS[kind]);
    this.inverseNames.add(name);
    return this.add(name, { from: of.to, to: of.from }, { kind, of });
  }

  /** The quiver as it stands, with a name for each letter that no other has. */
  named(): Quiver {
    const arrows = this.quiver.arrows.slice();
    const names = new FreshNames(this.declarations);
    const priority = ([letter, { isWritten }]: readonly [Letter, NameWish]): number =>
      isWritten ? (this.roles[letter].kind === 'unknown' ? 0 : 1) : 2;
    const wishes = [...this.wishes].sort((a, b) => priority(a) - priority(b));
    const granted = wishes.map(([, wish]) => wish.isWritten && names.take(wish.stems[0]));
    for (const [i, [letter, { stems }]] of wishes.entries()) {
      const name = granted[i] ? stems[0] : names.invent(stems);
      arrows[letter] = { ...arrows[letter], name };
      if (this.hasAdjoints) arrows[letter + 1] = { ...arrows[letter + 1], name: `${name}^*` };
    }
    return { spaces: this.quiver.spaces, arrows };
  }

  /** Gives the letters that wished for `stem`, and were not written so, another stem. */
  yieldStem(stem: string, other: string): void {
    for (const [letter, wish] of this.wishes) {
      if (!wish.isWritten && wish.stems[0] === stem) this.wishes.set(letter, { stems: [other] });
    }
  }

  private requireRoom(span: Span): void {
    if (this.size < LIMITS.letters) return;
    const message = `With adjoints, inverses and bound names this makes more than ${formatLimit(LIMITS.letters)} operators.`;
    throw new SourceError(span, message);
  }

  /** Short terms come first, as in `(I - A B)`. Undefined if it would be too long. */
  private operandName(p: Polynomial, abbreviation?: string): string | undefined {
    const letter = letterOf(p);
    if (letter === undefined && abbreviation !== undefined) return abbreviation;
    const size = p.terms.reduce((sum, { word }) => sum + word.length + 1, 0);
    if (size > LONGEST_INVERSE_NAME) return undefined;
    const identity =
      this.declarations.operators.has('I') || this.declarations.lets.has('I') ? '1' : 'I';
    const text = formatNamed(
      toNamed(this.quiver, p, (a, b) => compareDeglex(b, a)),
      identity,
    );
    if (text.length > LONGEST_INVERSE_NAME) return undefined;
    return letter === undefined ? `(${text})` : text;
  }

  /**
   * Further brackets tell `(I)^+` on one space from that on another. An operand without a usable
   * text gets a number, in square brackets to set it apart from the user's names.
   */
  private inverseName(operand: string | undefined, mark: string): string {
    const texts = operand === undefined ? [] : [operand, `(${operand})`, `((${operand}))`];
    const free = texts.find((text) => !this.inverseNames.has(text + mark));
    return (free ?? `[E${this.inverseNames.size + 1}]`) + mark;
  }
}

/** The letter that a polynomial consists of, if it is just one. */
export function letterOf({ terms }: Polynomial): Letter | undefined {
  const isLetter = terms.length === 1 && terms[0].word.length === 1;
  return isLetter && equalRationals(terms[0].coefficient, ONE) ? terms[0].word[0] : undefined;
}

/** Hands out names that differ from each other, from the declared ones, and from `I`. */
class FreshNames {
  private readonly declarations: Declarations;
  private readonly taken = new Set(['I']);
  private readonly counters = new Map<string, number>();

  constructor(declarations: Declarations) {
    this.declarations = declarations;
  }

  take(name: string): boolean {
    const { operators, lets } = this.declarations;
    if (this.taken.has(name) || operators.has(name) || lets.has(name)) return false;
    this.taken.add(name);
    return true;
  }

  /** For Y and Z: Y, Z, Y1, Z1, Y2 and so on. An invented name is not that of a space either. */
  invent(stems: readonly string[]): string {
    const key = stems.join();
    for (let i = this.counters.get(key) ?? 0; ; i++) {
      const name = stems[i % stems.length] + (Math.floor(i / stems.length) || '');
      if (this.declarations.spaces.has(name) || !this.take(name)) continue;
      this.counters.set(key, i + 1);
      return name;
    }
  }
}
