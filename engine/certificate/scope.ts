import type { NamedPolynomial } from '../algebra/named.ts';
import type { Polynomial, Term } from '../algebra/polynomial.ts';
import { isPath, sameSignature, type Signature, type Space } from '../algebra/quiver.ts';
import { parseRational, type Rational } from '../algebra/rational.ts';
import type { Letter, Word } from '../algebra/word.ts';
import type { Alphabet } from './alphabet.ts';
import { demand, list, reject, text } from './demand.ts';
import type { OperatorEntry } from './format.ts';
import { CERTIFICATE_LIMITS } from './limits.ts';
import { workOf } from './metered.ts';

type NamedSignature = Readonly<{ from: string; to: string }>;

/** What the names in one part mean. All that it reads is typed, exact and free of unknowns. */
export class Scope {
  readonly alphabet: Alphabet;
  private readonly entries = new Map<string, OperatorEntry>();
  private readonly letters: Map<string, Letter>;
  private readonly spaces: Map<string, Space>;

  constructor(alphabet: Alphabet, operators: readonly OperatorEntry[]) {
    const { arrows, spaces } = alphabet.obligation.quiver;
    alphabet.algebra.meter.spend(workOf(arrows.length + spaces.length, 0));
    this.alphabet = alphabet;
    this.letters = new Map(arrows.map(({ name }, letter) => [name, letter]));
    this.spaces = new Map(spaces.map((name, space) => [name, space]));
    for (const entry of list(operators)) {
      demand(!this.entries.has(text(entry.name)), `the operator ${entry.name} is listed twice`);
      this.entries.set(entry.name, entry);
    }
  }

  entry(name: string): OperatorEntry {
    return this.entries.get(name) ?? reject(`${name} is not among the part's operators`);
  }

  newSpace(name: string): Space {
    demand(!this.spaces.has(text(name)), `the space ${name} is not new`);
    const space = this.alphabet.addSpace(name);
    this.spaces.set(name, space);
    return space;
  }

  /** Names a new letter and its adjoint. */
  define(name: string, letter: Letter): void {
    const { adjoint } = this.alphabet.arrows[letter];
    this.defineOne(name, letter);
    if (adjoint !== undefined) this.defineOne(`${name}^*`, adjoint);
  }

  /** Once the new operators are defined: each entry says what the worksheet or its definition says. */
  confirmEntries(): void {
    for (const [name, entry] of this.entries) {
      const arrow = this.alphabet.arrows[this.defined(name)];
      demand(sameSignature(arrow, this.signature(entry)), `${name} is ${this.describe(arrow)}`);
      const adjoint = entry.adjoint === undefined ? arrow.adjoint : this.defined(entry.adjoint);
      demand(adjoint === arrow.adjoint, `the adjoint of ${name} is given wrongly`);
    }
  }

  /** An unknown of the goal, and not the adjoint of one. */
  unknown(name: string): Letter {
    const letter = this.letters.get(name) ?? -1;
    const isUnknown = this.alphabet.obligation.roles[letter]?.kind === 'unknown';
    return isUnknown ? letter : reject('the goal has no such unknown');
  }

  signature({ from, to }: NamedSignature): Signature {
    const space = (name: string): Space =>
      this.spaces.get(name) ?? reject(`there is no space ${name}`);
    return { from: space(from), to: space(to) };
  }

  letter(name: string): Letter {
    const letter = this.defined(this.entry(name).name);
    if (this.alphabet.isUnknown(letter)) reject(`${name} is an unknown of the goal`);
    return letter;
  }

  private word(names: readonly string[]): Word {
    return Array.from(list(names), (name) => this.letter(name));
  }

  path(names: readonly string[], signature: Signature): Word {
    const word = this.word(names);
    this.confirmPath(word, signature);
    return word;
  }

  coefficient(written: string): Rational {
    demand(text(written).length <= 2 * CERTIFICATE_LIMITS.digits + 2, 'a number is too long');
    const value = parseRational(written) ?? reject(`"${written}" is not a rational number`);
    return this.alphabet.algebra.field.from(value);
  }

  terms(named: NamedPolynomial): Term[] {
    const terms = Array.from(list(named), (term) => ({
      coefficient: this.coefficient(list(term, 2)[0]),
      word: this.word(term[1]),
    }));
    this.alphabet.algebra.meter.spendOn(terms);
    return terms;
  }

  polynomial(named: NamedPolynomial, signature: Signature): Polynomial {
    const terms = this.terms(named);
    for (const { word } of terms) this.confirmPath(word, signature);
    return this.alphabet.algebra.collect(signature, terms);
  }

  /** An operator from this space to wherever its first word ends. */
  polynomialFrom(named: NamedPolynomial, from: Space): Polynomial {
    const [first] = list(named).length > 0 ? this.word(named[0][1]) : [];
    const to = first === undefined ? from : this.alphabet.arrows[first].to;
    return this.polynomial(named, { from, to });
  }

  private confirmPath(word: Word, signature: Signature): void {
    const { algebra, arrows } = this.alphabet;
    if (isPath(algebra.quiver, word, signature)) return;
    const written = word.map((letter) => arrows[letter].name).join(' ') || 'the empty word';
    reject(`${written} is not a path ${this.describe(signature)}`);
  }

  private defined(name: string): Letter {
    return this.letters.get(name) ?? reject(`neither the worksheet nor the part defines ${name}`);
  }

  private defineOne(name: string, letter: Letter): void {
    demand(!this.letters.has(name), `the operator ${name} is not new`);
    this.letters.set(name, letter);
  }

  private describe({ from, to }: Signature): string {
    const { spaces } = this.alphabet;
    return `${spaces[from] || '·'} -> ${spaces[to] || '·'}`;
  }
}
