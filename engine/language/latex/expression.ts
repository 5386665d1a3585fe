import { subspaceSyntax } from '../syntax/subspace.ts';
import type {
  Binder,
  ExpressionSyntax,
  FormulaSyntax,
  GoalSyntax,
  Mark,
  StarReading,
} from '../syntax/tree.ts';
import { symbolToLatex, textToLatex } from './text.ts';

type Names = Readonly<{ has(name: string): boolean }>;

/** What a worksheet's other lines decide about the reading of a statement. */
export type Reading = Readonly<{
  star?: StarReading;
  operators?: Names;
  lets?: Names;
  /** The parts of each run of names, by its offset. */
  splits?: ReadonlyMap<number, readonly string[]>;
}>;

const MARKS = {
  adjoint: '*',
  transpose: '\\mathsf{T}',
  'glued-star': '*',
  pinv: '\\dagger',
  group: '\\#',
};
const RELATIONS = { '=': '=', '<=': '\\subseteq', '>=': '\\supseteq' };

function lettersToLatex(letters: string): string {
  return letters.replace(/_|[^ -~]\p{M}*/gu, (letter) => {
    if (letter === '_') return '\\_';
    const symbol = symbolToLatex(letter);
    return symbol ? `{${symbol}}` : `\\text{${textToLatex(letter)}}`;
  });
}

/** A plain name: `A1` and `A_1` have a subscript, and `Units` is one word. */
export function identifierToLatex(name: string): string {
  const bare = name.replaceAll("'", '');
  const primes = "'".repeat(name.length - bare.length);
  const split = bare.search(/_.|(?<!\d)\d+$/);
  const stem = split < 0 ? bare : bare.slice(0, split);
  const subscript = split < 0 ? '' : `_{${lettersToLatex(bare.slice(split).replace(/^_/, ''))}}`;
  const letters = lettersToLatex(stem);
  return ([...stem].length > 1 ? `\\mathit{${letters}}` : letters) + subscript + primes;
}

export function functionToLatex(name: string, operands: readonly string[]): string {
  return `\\operatorname{${lettersToLatex(name)}}(${operands.join(', ')})`;
}

export function typeToLatex({ from, to }: NonNullable<Binder['type']>): string {
  return `\\colon ${identifierToLatex(from.name)} \\to ${identifierToLatex(to.name)}`;
}

function unbracketed(syntax: ExpressionSyntax): ExpressionSyntax {
  return syntax.kind === 'bracket' ? syntax.inside : syntax;
}

/** Sets written expressions and formulas in math mode. */
export class Typesetter {
  private readonly reading: Reading;

  constructor(reading: Reading = {}) {
    this.reading = reading;
  }

  expression(syntax: ExpressionSyntax): string {
    switch (syntax.kind) {
      case 'name':
        return this.parts(syntax).join(' ');
      case 'number':
        return syntax.text;
      case 'sum':
        return syntax.summands
          .map(({ negative, term }, i) => {
            const sign = negative ? '-' : '+';
            return (i > 0 ? ` ${sign} ` : negative ? sign : '') + this.expression(term);
          })
          .join('');
      case 'product':
        return this.product(syntax.factors);
      case 'divisor':
        return `/ ${this.factor(syntax.of)}`;
      case 'bracket':
        return syntax.isFraction
          ? this.fraction(syntax.inside)
          : `(${this.expression(syntax.inside)})`;
      case 'commutator':
        return `[${this.expression(syntax.left)}, ${this.expression(syntax.right)}]`;
      case 'marked':
        return this.marked(syntax.base, syntax.marks);
    }
  }

  formula(syntax: FormulaSyntax): string {
    switch (syntax.kind) {
      case 'chain':
        return syntax.sides
          .map(
            (side, i) =>
              (i > 0 ? ` ${RELATIONS[syntax.relations[i - 1].symbol]} ` : '') + this.side(side),
          )
          .join('');
      case 'property':
        return functionToLatex(
          syntax.name.name,
          syntax.operands.map((operand) => this.expression(operand)),
        );
      case 'and':
        return syntax.formulas
          .map((part, i) => {
            const needsBracket =
              part.kind === 'and' || (part.kind === 'exists' && i < syntax.formulas.length - 1);
            return needsBracket ? `(${this.formula(part)})` : this.formula(part);
          })
          .join(' \\;\\text{and}\\;\\allowbreak ');
      case 'exists': {
        const binders = syntax.binders.map(
          ({ name, type }) => identifierToLatex(name.name) + (type ? ` ${typeToLatex(type)}` : ''),
        );
        return `\\exists\\, ${binders.join(',\\; ')} \\;\\text{with}\\;\\allowbreak ${this.formula(syntax.body)}`;
      }
    }
  }

  goal({ premise, conclusion }: GoalSyntax): string {
    const before = premise ? `${this.formula(premise.formula)} \\${premise.connective} ` : '';
    return before + this.formula(conclusion);
  }

  private parts(syntax: ExpressionSyntax & { kind: 'name' }): string[] {
    return (this.reading.splits?.get(syntax.span.start) ?? [syntax.name]).map(identifierToLatex);
  }

  private side(syntax: ExpressionSyntax): string {
    const subspace = subspaceSyntax(syntax);
    const { operators, lets } = this.reading;
    const name = subspace?.head.name ?? '';
    if (!subspace || operators?.has(name) || lets?.has(name)) return this.expression(syntax);
    return `\\mathcal{${subspace.kind === 'range' ? 'R' : 'N'}}(${this.expression(subspace.of)})`;
  }

  /** The `-B` of `A * -B` has no bracket of its own. */
  private factor(syntax: ExpressionSyntax): string {
    return syntax.kind === 'sum' ? `(${this.expression(syntax)})` : this.expression(syntax);
  }

  private product(factors: readonly ExpressionSyntax[]): string {
    const [first, second] = factors;
    const isFraction = first.kind === 'number' && second.kind === 'divisor';
    const pieces = factors.slice(isFraction ? 2 : 0).map((factor) => this.factor(factor));
    if (isFraction)
      pieces.unshift(`\\tfrac{${first.text}}{${this.expression(unbracketed(second.of))}}`);
    return pieces
      .map((piece, i) => (i > 0 && /^[\d.]/.test(piece) ? `\\cdot ${piece}` : piece))
      .join(' ');
  }

  private fraction(quotient: ExpressionSyntax): string {
    const parts = quotient.kind === 'product' ? quotient.factors : [];
    const [above, below] = parts.map((part) =>
      this.expression(unbracketed(part.kind === 'divisor' ? part.of : part)),
    );
    return `\\tfrac{${above}}{${below}}`;
  }

  /** A second mark gets a bracket, as papers write it: `(A^\dagger)^*`. */
  private marked(base: ExpressionSyntax, marks: readonly Mark[]): string {
    const parts = base.kind === 'name' ? this.parts(base) : [this.expression(base)];
    const shown = marks.filter(
      ({ kind }) => kind !== 'glued-star' || this.reading.star !== 'product',
    );
    let last = parts[parts.length - 1];
    let needsBracket = base.kind === 'bracket' && base.isFraction === true;
    for (const mark of shown) {
      const superscript =
        mark.kind === 'power' ? this.expression(unbracketed(mark.exponent)) : MARKS[mark.kind];
      const operand = needsBracket ? `(${last})` : last.endsWith("'") ? `{${last}}` : last;
      last = `${operand}^{${superscript}}`;
      needsBracket = true;
    }
    return parts.with(-1, last).join(' ');
  }
}
