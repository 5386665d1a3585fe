import { childrenOf } from '../../engine/language/tree.ts';
import type { Expression, Formula, Task, Worksheet } from '../../engine/language/worksheet.ts';

/** The prover may add adjoints to any worksheet. They are worth drawing where the text uses one. */
export function speaksOfAdjoints({ assumptions, tasks }: Worksheet): boolean {
  return assumptions.some(({ formula }) => inFormula(formula)) || tasks.some(inTask);
}

function inTask(task: Task): boolean {
  if (task.kind === 'compute')
    return task.quiver.arrows.some(({ adjoint }) => adjoint !== undefined);
  return task.directions.some(
    ({ premise, conclusion }) => (premise && inFormula(premise)) || inFormula(conclusion),
  );
}

function inFormula(formula: Formula): boolean {
  switch (formula.kind) {
    case 'equal':
      return inExpression(formula.left) || inExpression(formula.right);
    case 'inclusion':
      return inExpression(formula.smaller.of) || inExpression(formula.larger.of);
    case 'positive':
      return true;
    case 'right_cancellable':
      return inExpression(formula.of);
    case 'and':
      return formula.formulas.some(inFormula);
    case 'exists':
      return inFormula(formula.body);
  }
}

/** A `let` is shared by its uses, so without this an expression could be visited exponentially often. */
const known = new WeakMap<Expression, boolean>();

function inExpression(expression: Expression): boolean {
  if (expression.kind === 'adjoint' || expression.kind === 'pinv') return true;
  if (!known.has(expression)) known.set(expression, childrenOf(expression).some(inExpression));
  return known.get(expression)!;
}
