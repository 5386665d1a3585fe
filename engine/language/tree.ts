import type { Expression } from './worksheet.ts';

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'operator':
    case 'variable':
    case 'scalar':
      return [];
    case 'sum':
      return expression.terms;
    case 'product':
      return expression.factors;
    case 'power':
      return [expression.base];
    default:
      return [expression.of];
  }
}

export function isInverse(expression: Expression): boolean {
  return ['pinv', 'inverse', 'group'].includes(expression.kind);
}

export function someNode(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || childrenOf(expression).some((child) => someNode(child, test));
}
