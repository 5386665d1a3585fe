import { isZeroPolynomial, type Polynomial } from '../../algebra/polynomial.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Span } from '../diagnostic.ts';
import { excerpt } from '../syntax/lexer.ts';
import type { Context } from '../typing/context.ts';
import { childrenOf, isInverse } from '../tree.ts';
import type { Expression, Hypothesis, InverseKind, Origin, Rule } from '../worksheet.ts';
import { Alphabet } from './alphabet.ts';
import { Arithmetic, polynomialKey } from './arithmetic.ts';

/** What all translations of one worksheet share. */
export type Shared = Readonly<{
  context: Context;
  /** The name of the letter that each written inverse became. */
  inverseNames: Map<Expression, string>;
}>;

/**
 * Turns expressions into polynomials, and gathers the letters, hypotheses and rules that this
 * brings in. The assumptions are translated once; each task goes on in a fork of its own.
 */
export class Translation {
  readonly shared: Shared;
  readonly alphabet: Alphabet;
  readonly arithmetic: Arithmetic;
  /** In the order of the text. The same polynomial may come from two places. */
  readonly hypotheses: Hypothesis[] = [];
  readonly rules: Rule[] = [];
  /** The letters of the bound names, by id. */
  readonly variables = new Map<number, Letter>();
  /** The line of the statement that is being translated. */
  line = 0;
  private readonly parent?: Translation;
  private readonly operators: ReadonlyMap<string, Letter>;
  /** By kind and operand. */
  private readonly inverses = new Map<string, Letter>();
  private readonly lettersOfNodes = new Map<Expression, Letter>();
  private lastOrigin?: Origin;

  /** Starts from the declared operators, or from the letters of another translation. */
  constructor(shared: Shared, start: Translation | Readonly<{ hasAdjoints: boolean }>) {
    const { declarations, budget } = shared.context;
    this.shared = shared;
    if (start instanceof Translation) {
      budget.spend(start.alphabet.copyingCost);
      this.parent = start;
      this.alphabet = start.alphabet.fork();
      this.operators = start.operators;
    } else {
      this.alphabet = Alphabet.empty(declarations, start);
      this.operators = new Map(
        [...declarations.operators].map(([name, signature]) => [
          name,
          this.alphabet.add(name, signature, { kind: 'declared' }),
        ]),
      );
    }
    this.arithmetic = new Arithmetic(declarations.field, this.alphabet.quiver, budget);
  }

  /** It starts with no hypotheses and rules of its own. */
  fork(line: number): Translation {
    this.shared.context.budget.spend(this.hypotheses.length + this.rules.length);
    const fork = new Translation(this.shared, this);
    fork.line = line;
    return fork;
  }

  origin(span: Span): Origin {
    if (this.lastOrigin?.span !== span) {
      const text = excerpt(this.shared.context.report.source, span);
      this.lastOrigin = { line: this.line, span, text };
    }
    return this.lastOrigin;
  }

  /** `left - right`, never rescaled: over the integers `2 A = 0` says less than `A = 0`. */
  assumeEqual(left: Polynomial, right: Polynomial, origin: Origin): void {
    const polynomial = this.arithmetic.subtract(left, right);
    if (isZeroPolynomial(polynomial)) return;
    this.hypotheses.push({ polynomial, origin });
    if (!this.alphabet.hasAdjoints) return;
    this.hypotheses.push({ polynomial: this.arithmetic.adjoint(polynomial), origin });
  }

  /** Brings in every inverse that is written in the expression. */
  assumeInverses(expression: Expression): void {
    if (isInverse(expression)) this.polynomial(expression);
    else for (const child of childrenOf(expression)) this.assumeInverses(child);
  }

  polynomial(expression: Expression): Polynomial {
    const { arithmetic } = this;
    const { algebra } = arithmetic;
    const known = this.lettersOfNodes.get(expression);
    if (known !== undefined) return algebra.letter(known);
    const operands = childrenOf(expression).map((child) => this.polynomial(child));
    const { budget } = this.shared.context;
    budget.place = expression.span;
    budget.spend(1);
    switch (expression.kind) {
      case 'operator':
        return algebra.letter(required(this.operators.get(expression.name)));
      case 'variable':
        return algebra.letter(required(this.variables.get(expression.id)));
      case 'scalar':
        if (expression.from !== expression.to) return algebra.zero(expression);
        return algebra.scale(expression.value, algebra.identity(expression.from));
      case 'sum':
        return arithmetic.sum(expression, operands);
      case 'product':
        return arithmetic.product(operands);
      case 'power':
        if (expression.exponent === 0) return algebra.identity(expression.from);
        return arithmetic.product(new Array<Polynomial>(expression.exponent).fill(operands[0]));
      case 'adjoint':
        return arithmetic.adjoint(operands[0]);
      default:
        return algebra.letter(this.inverse(expression, expression.kind, operands[0]));
    }
  }

  private findInverse(key: string): Letter | undefined {
    return this.inverses.get(key) ?? this.parent?.findInverse(key);
  }

  private inverse(node: Expression, kind: InverseKind, of: Polynomial): Letter {
    const key = `${kind} ${polynomialKey(of)}`;
    const known = this.findInverse(key);
    const letter = known ?? this.alphabet.addInverse(kind, of, childrenOf(node)[0]);
    const { name } = this.alphabet.quiver.arrows[letter];
    this.lettersOfNodes.set(node, letter);
    this.shared.inverseNames.set(node, name);
    if (known !== undefined) return known;
    this.inverses.set(key, letter);
    const origin = { line: this.line, span: node.span, text: `${name} exists` };
    const inverse = this.arithmetic.algebra.letter(letter);
    for (const [left, right] of this.definingEquations(kind, of, inverse)) {
      this.assumeEqual(left, right, origin);
    }
    return letter;
  }

  /** The sides of the equations that make `x` this inverse of `e`. */
  definingEquations(kind: InverseKind, e: Polynomial, x: Polynomial): [Polynomial, Polynomial][] {
    const { arithmetic } = this;
    const [ex, xe] = [arithmetic.product([e, x]), arithmetic.product([x, e])];
    if (kind === 'inverse') {
      return [ex, xe].map((product) => [product, arithmetic.algebra.identity(product.from)]);
    }
    const reflexive: [Polynomial, Polynomial][] = [
      [arithmetic.product([ex, e]), e],
      [arithmetic.product([xe, x]), x],
    ];
    if (kind === 'group') return [...reflexive, [ex, xe]];
    return [...reflexive, [arithmetic.adjoint(ex), ex], [arithmetic.adjoint(xe), xe]];
  }
}

function required(letter: Letter | undefined): Letter {
  if (letter === undefined) throw new TypeError('a name has no letter in this translation');
  return letter;
}

/** The first hypothesis with each polynomial that `seen` does not hold. */
export function distinct(
  hypotheses: readonly Hypothesis[],
  seen?: ReadonlySet<string>,
): Hypothesis[] {
  const keys = new Set<string>();
  return hypotheses.filter(({ polynomial }) => {
    const key = polynomialKey(polynomial);
    return !seen?.has(key) && !keys.has(key) && keys.add(key);
  });
}
