import type { Subspace } from '../worksheet.ts';
import type { ExpressionSyntax, NameSyntax } from './tree.ts';

export type SubspaceSyntax = Readonly<{
  kind: Subspace['kind'];
  head: NameSyntax;
  of: ExpressionSyntax;
  hasBracket?: boolean;
}>;

function subspaceKind(name: string): Subspace['kind'] | undefined {
  if (name === 'R' || /^ran(ge)?$/i.test(name)) return 'range';
  return name === 'N' || /^ker(nel)?$/i.test(name) ? 'kernel' : undefined;
}

function isMarkedName(syntax: ExpressionSyntax): boolean {
  return (syntax.kind === 'marked' ? syntax.base : syntax).kind === 'name';
}

/** How a side of a relation reads if `head` is no operator: as `R(E)`, or as `\ker A^*`. */
export function subspaceSyntax(side: ExpressionSyntax): SubspaceSyntax | undefined {
  if (side.kind !== 'product' || side.factors.length !== 2) return undefined;
  const [head, operand] = side.factors;
  const kind = head.kind === 'name' ? subspaceKind(head.name) : undefined;
  if (head.kind !== 'name' || !kind) return undefined;
  if (operand.kind === 'bracket') return { kind, head, of: operand.inside, hasBracket: true };
  return head.name.length > 1 && isMarkedName(operand) ? { kind, head, of: operand } : undefined;
}
