import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Signature } from '../../algebra/quiver.ts';
import type { Claim, Expression, Formula, Origin } from '../worksheet.ts';
import type { NameWish } from './alphabet.ts';
import type { Translation } from './translation.ts';

type Atom = Exclude<Formula, { kind: 'and' | 'exists' }>;

/** Whether a formula is assumed or claimed decides what its new letters are. */
type NewRole = 'introduced' | 'unknown';

const RANGE_FACTOR: NameWish = { stems: ['Y', 'Z'] };
export const ROOT_STEM = 'Q';

/** The expressions of a formula, in written order. */
function expressionsOf(formula: Formula): Expression[] {
  switch (formula.kind) {
    case 'and':
      return formula.formulas.flatMap(expressionsOf);
    case 'exists':
      return expressionsOf(formula.body);
    case 'equal':
      return [formula.left, formula.right];
    case 'inclusion':
      return [formula.smaller.of, formula.larger.of];
    default:
      return [formula.of];
  }
}

/** Reads a formula as a conjunction of conditions, and gives its bound names letters. */
class Conjuncts {
  private readonly translation: Translation;
  private readonly role: NewRole;

  constructor(translation: Translation, role: NewRole) {
    this.translation = translation;
    this.role = role;
  }

  of(formula: Formula): Claim[] {
    if (formula.kind === 'and') return formula.formulas.flatMap((part) => this.of(part));
    const origin = this.translation.origin(formula.span);
    if (formula.kind !== 'exists') return [this.atom(formula, origin)];
    for (const variable of formula.variables) {
      const wish = { stems: [variable.name], isWritten: !variable.implicit };
      const letter = this.translation.alphabet.addBound(wish, variable, {
        kind: this.role,
        origin,
      });
      this.translation.variables.set(variable.id, letter);
    }
    return this.of(formula.body);
  }

  newOperator(wish: NameWish, signature: Signature, origin: Origin): Polynomial {
    const { alphabet, arithmetic } = this.translation;
    return arithmetic.algebra.letter(
      alphabet.addBound(wish, signature, { kind: this.role, origin }),
    );
  }

  private atom(atom: Atom, origin: Origin): Claim {
    const { translation } = this;
    const { arithmetic } = translation;
    const [e, f] = expressionsOf(atom).map((expression) => translation.polynomial(expression));
    translation.shared.context.budget.place = atom.span;
    switch (atom.kind) {
      case 'equal':
        return { kind: 'zero', polynomial: arithmetic.subtract(e, f), origin };
      case 'positive':
        return { kind: 'positive', polynomial: e, origin };
      case 'right_cancellable':
        return {
          kind: 'implication',
          side: 'right',
          if: e,
          then: arithmetic.algebra.identity(e.to),
          origin,
        };
      case 'inclusion':
        break;
    }
    if (atom.smaller.kind === 'kernel') {
      if (atom.larger.kind === 'range') return { kind: 'exactness', kernel: e, range: f, origin };
      return { kind: 'implication', side: 'left', if: e, then: f, origin };
    }
    if (atom.larger.kind === 'kernel')
      return { kind: 'zero', polynomial: arithmetic.product([f, e]), origin };
    const factor = this.newOperator(RANGE_FACTOR, { from: e.from, to: f.from }, origin);
    return {
      kind: 'zero',
      polynomial: arithmetic.subtract(e, arithmetic.product([f, factor])),
      origin,
    };
  }
}

/** Brings in the inverses that are written in a formula, with their defining equations. */
export function assumeInverses(translation: Translation, formula: Formula): void {
  for (const expression of expressionsOf(formula)) translation.assumeInverses(expression);
}

/** The claims of a conclusion. Its inverses must have been assumed, as unknowns come last. */
export function claim(translation: Translation, formula: Formula): Claim[] {
  return new Conjuncts(translation, 'unknown').of(formula);
}

/** Adds the hypotheses and rules that a formula stands for. */
export function assume(translation: Translation, formula: Formula): void {
  const { arithmetic, rules } = translation;
  const { algebra } = arithmetic;
  const conjuncts = new Conjuncts(translation, 'introduced');
  for (const conjunct of conjuncts.of(formula)) {
    const { origin } = conjunct;
    switch (conjunct.kind) {
      case 'zero':
        translation.assumeEqual(conjunct.polynomial, algebra.zero(conjunct.polynomial), origin);
        break;
      case 'positive': {
        const root = conjuncts.newOperator({ stems: [ROOT_STEM] }, conjunct.polynomial, origin);
        const square = arithmetic.product([arithmetic.adjoint(root), root]);
        translation.assumeEqual(conjunct.polynomial, square, origin);
        break;
      }
      case 'implication':
        rules.push({ side: conjunct.side, if: conjunct.if, then: conjunct.then, origin });
        break;
      case 'exactness': {
        const { kernel, range } = conjunct;
        const section = conjuncts.newOperator(
          RANGE_FACTOR,
          { from: range.to, to: range.from },
          origin,
        );
        const rest = arithmetic.subtract(
          algebra.identity(range.to),
          arithmetic.product([range, section]),
        );
        rules.push({ side: 'left', if: kernel, then: rest, origin });
      }
    }
  }
}
