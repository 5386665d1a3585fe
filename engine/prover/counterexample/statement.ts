import type { Signature } from '../../algebra/quiver.ts';
import { childrenOf, isInverse } from '../../language/tree.ts';
import type {
  Direction,
  Expression,
  Formula,
  Variable,
  Worksheet,
} from '../../language/worksheet.ts';

export type Atom = Exclude<Formula, { kind: 'and' | 'exists' }>;

/** What a matrix is chosen for: a declared operator under its name, or a bound name under `#id`. */
export type Unknown = Signature & Readonly<{ key: string; name: string; implicit?: boolean }>;

/** A formula with its quantifiers pulled to the front. */
export type Conjunction = Readonly<{ variables: readonly Unknown[]; atoms: readonly Atom[] }>;

/** One direction of a goal: a counterexample meets `given` and breaks `claimed`. */
export type Statement = Readonly<{
  operators: readonly Unknown[];
  given: Conjunction;
  claimed: Conjunction;
  /** Every inverse that is written. Each is assumed to exist. */
  inverses: readonly Expression[];
}>;

function variableKey(id: Variable['id']): string {
  return `#${id}`;
}

export function keyOf(expression: Expression): string | undefined {
  if (expression.kind === 'operator') return expression.name;
  return expression.kind === 'variable' ? variableKey(expression.id) : undefined;
}

export function sidesOf(atom: Atom): readonly Expression[] {
  if (atom.kind === 'equal') return [atom.left, atom.right];
  return atom.kind === 'inclusion' ? [atom.smaller.of, atom.larger.of] : [atom.of];
}

/** Each once, however often an abbreviation repeats it. */
export function subexpressions(roots: readonly Expression[]): Expression[] {
  const all = new Set(roots);
  for (const expression of all) for (const operand of childrenOf(expression)) all.add(operand);
  return [...all];
}

export function keysIn(roots: readonly Expression[]): Set<string> {
  return new Set(subexpressions(roots).flatMap((expression) => keyOf(expression) ?? []));
}

/** The degree as a polynomial in these unknowns and their adjoints; Infinity under an inverse. */
export function degreeIn(keys: ReadonlySet<string>): (expression: Expression) => number {
  const known = new Map<Expression, number>();
  const compute = (expression: Expression): number => {
    const key = keyOf(expression);
    if (key !== undefined) return keys.has(key) ? 1 : 0;
    const degrees = childrenOf(expression).map(degree);
    const greatest = degrees.reduce((a, b) => Math.max(a, b), 0);
    if (greatest === 0) return 0;
    if (expression.kind === 'product') return degrees.reduce((a, b) => a + b);
    if (expression.kind === 'power') return greatest * Math.max(expression.exponent, 1);
    return isInverse(expression) ? Infinity : greatest;
  };
  function degree(expression: Expression): number {
    if (!known.has(expression)) known.set(expression, compute(expression));
    return known.get(expression)!;
  }
  return degree;
}

function conjunctionOf(formulas: readonly Formula[]): Conjunction {
  const variables: Unknown[] = [];
  const atoms: Atom[] = [];
  const visit = (formula: Formula): void => {
    if (formula.kind === 'and') return formula.formulas.forEach(visit);
    if (formula.kind !== 'exists') return void atoms.push(formula);
    for (const { id, ...variable } of formula.variables) {
      variables.push({ key: variableKey(id), ...variable });
    }
    visit(formula.body);
  };
  formulas.forEach(visit);
  return { variables, atoms };
}

export function statementOf(worksheet: Worksheet, { premise, conclusion }: Direction): Statement {
  const assumed = worksheet.assumptions.map(({ formula }) => formula);
  const given = conjunctionOf(premise ? [...assumed, premise] : assumed);
  const claimed = conjunctionOf([conclusion]);
  return {
    operators: worksheet.quiver.arrows.map(({ name, from, to }) => ({ key: name, name, from, to })),
    given,
    claimed,
    inverses: subexpressions([...given.atoms, ...claimed.atoms].flatMap(sidesOf)).filter(isInverse),
  };
}
