import { toNamed, type NamedPolynomial } from '../../algebra/named.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import { formatRational } from '../../algebra/rational.ts';
import type { Letter, Word } from '../../algebra/word.ts';
import type { Reason, WeightedSquare, Zero } from '../../certificate/checked.ts';
import { ancestors } from '../../certificate/dependencies.ts';
import type { Justification, OperatorEntry, Part, Square } from '../../certificate/format.ts';
import type { Rule } from '../../language/worksheet.ts';
import type { Theory } from '../theory.ts';
import { shorten } from './shorten.ts';

/** A proof of some conjuncts of a direction, in the letters of a theory. */
export type Proof = Readonly<{
  direction: number;
  conjuncts: readonly number[];
  /** One for each conjunct. */
  claims: readonly Zero[];
  /** By the unknown's name. */
  witnesses: ReadonlyMap<string, Polynomial>;
  /** For a single conjunct `positive(E)`. */
  squares?: readonly WeightedSquare[];
  preimage?: Polynomial;
}>;

/** Puts names on a proof, and notes which operators and rules it has named. */
class Writer {
  readonly letters = new Set<Letter>();
  readonly rules = new Map<Rule, string>();
  private readonly theory: Theory;
  private readonly ids = new Map<Zero, string>();

  constructor(theory: Theory) {
    this.theory = theory;
  }

  word(word: Word): string[] {
    for (const letter of word) this.letters.add(letter);
    return word.map((letter) => this.theory.algebra.quiver.arrows[letter].name);
  }

  polynomial(p: Polynomial): NamedPolynomial {
    for (const { word } of p.terms) this.word(word);
    return toNamed(this.theory.algebra.quiver, p);
  }

  squares(squares: readonly WeightedSquare[]): Square[] {
    return squares.map(({ coefficient, f }) => [formatRational(coefficient), this.polynomial(f)]);
  }

  id(fact: Zero): string {
    const id = this.ids.get(fact) ?? `f${this.ids.size + 1}`;
    this.ids.set(fact, id);
    return id;
  }

  fact(fact: Zero): Part['facts'][number] {
    const { polynomial, reason } = fact;
    const { spaces } = this.theory.algebra.quiver;
    const [from, to] = [spaces[polynomial.from], spaces[polynomial.to]];
    const id = this.id(fact);
    return { id, from, to, poly: this.polynomial(polynomial), ...this.justification(reason) };
  }

  /** Each named operator with its adjoint. */
  operators(): OperatorEntry[] {
    const { arrows, spaces } = this.theory.algebra.quiver;
    return arrows
      .filter(({ adjoint }, letter) => this.letters.has(letter) || this.letters.has(adjoint ?? -1))
      .map(({ name, from, to, adjoint }) => ({
        name,
        from: spaces[from],
        to: spaces[to],
        ...(adjoint !== undefined && { adjoint: arrows[adjoint].name }),
      }));
  }

  private justification(reason: Reason): Justification {
    switch (reason.by) {
      case 'hypothesis':
        return { by: reason.by };
      case 'combination':
        return {
          by: reason.by,
          terms: reason.summands.map(({ coefficient, left, of, right }) => [
            formatRational(coefficient),
            this.word(left),
            this.id(of),
            this.word(right),
          ]),
        };
      case 'adjoint':
        return { by: reason.by, of: this.id(reason.of) };
      case 'rule': {
        const rule = this.rules.get(reason.rule) ?? `r${this.rules.size + 1}`;
        this.rules.set(reason.rule, rule);
        const factor = this.polynomial(reason.factor);
        return { by: reason.by, rule, of: this.id(reason.of), factor };
      }
      case 'squares':
        return { by: reason.by, of: this.id(reason.of), terms: this.squares(reason.squares) };
      case 'penrose': {
        const role = this.theory.roles[reason.operator];
        const inverseOf = role.kind === 'pinv' ? this.polynomial(role.of) : [];
        return { by: reason.by, operator: this.word([reason.operator])[0], inverseOf };
      }
    }
  }
}

/** A Penrose equation for each new inverse that is named and has none yet: it is its definition. */
function missingDefinitions(theory: Theory, named: Set<Letter>, facts: readonly Zero[]): Zero[] {
  const operatorOf = ({ reason }: Zero): Letter => (reason.by === 'penrose' ? reason.operator : -1);
  const defined = new Set(facts.map(operatorOf)).add(-1);
  return theory.axioms.filter((axiom) => {
    const operator = operatorOf(axiom);
    if (defined.has(operator)) return false;
    defined.add(operator);
    return named.has(operator) || named.has(theory.algebra.quiver.arrows[operator].adjoint ?? -1);
  });
}

export function writePart(theory: Theory, proof: Proof): Part {
  const { direction, conjuncts } = proof;
  const writer = new Writer(theory);
  const claims = shorten(theory.algebra.field, theory.axioms, proof.claims);
  const used = ancestors(claims);
  const facts = used.map((fact) => writer.fact(fact));
  const witnesses = Object.fromEntries(
    [...proof.witnesses].map(([name, value]) => [name, writer.polynomial(value)]),
  );
  const squares = proof.squares && { [conjuncts[0]]: writer.squares(proof.squares) };
  const probe = theory.probe !== undefined && {
    operator: writer.word([theory.probe])[0],
    ...(proof.preimage && { preimage: writer.polynomial(proof.preimage) }),
  };
  const rules = [...writer.rules].map(([rule, id]) => ({
    id,
    side: rule.side,
    if: writer.polynomial(rule.if),
    then: writer.polynomial(rule.then),
  }));
  facts.push(...missingDefinitions(theory, writer.letters, used).map((fact) => writer.fact(fact)));
  return {
    direction,
    conjuncts,
    claims: claims.map((fact) => writer.id(fact)),
    operators: writer.operators(),
    rules,
    facts,
    witnesses,
    ...(squares && { squares }),
    ...(probe && { probe }),
  };
}
