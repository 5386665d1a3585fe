import type { Signature, Space } from '../algebra/quiver.ts';
import { analyse } from './analyse.ts';
import { applyEdits } from './diagnostic.ts';
import { lineAt, lineEndOf } from './lines.ts';
import type { Edits } from './rename.ts';
import { Report } from './report.ts';
import { parse } from './syntax/parse.ts';
import { statementsOf, type Statement, type StatementOf } from './syntax/tree.ts';
import { checkStatements } from './typing/check.ts';
import { Context } from './typing/context.ts';
import { collectDeclarations } from './typing/declarations.ts';
import { Spaces } from './typing/spaces.ts';

/**
 * Checks the worksheet with two unknown spaces for each element of the ring. Unification then
 * identifies just those that a product, a sum or an equation forces to be one.
 */
function mostGeneralTypes(source: string, statements: readonly Statement[]): Map<string, string> {
  const report = new Report(source);
  const declared = collectDeclarations(statements, report);
  const spaces = new Spaces([...declared.spaces.keys()]);
  const elements = statementsOf(statements, 'operators').flatMap(({ names }) => names);
  const unknown = new Map<string, Signature>(
    elements.map(({ name }) => [name, spaces.freshSignature()]),
  );
  const operators = new Map([...declared.operators, ...unknown]);
  checkStatements(statements, new Context(report, { ...declared, operators }, spaces));

  const names = new Map<Space, string>();
  let count = 0;
  const nameOf = (space: Space): string => {
    const root = spaces.find(space);
    while (!names.has(root)) {
      const name = `H${++count}`;
      if (!declared.spaces.has(name) && !operators.has(name)) names.set(root, name);
    }
    return names.get(root) ?? '';
  };
  return new Map(
    [...unknown].map(([name, { from, to }]) => [name, `${nameOf(from)} -> ${nameOf(to)}`]),
  );
}

/** Only neighbours share a line, as the order of declaration is the default order of `compute`. */
function declarationLines(
  { names }: StatementOf<'operators'>,
  types: ReadonlyMap<string, string>,
): string[] {
  const groups: string[][] = [];
  for (const [i, { name }] of names.entries()) {
    if (i > 0 && types.get(names[i - 1].name) === types.get(name))
      groups[groups.length - 1].push(name);
    else groups.push([name]);
  }
  return groups.map((group) => `${group.join(', ')} : ${types.get(group[0])}`);
}

/** Replaces the `operators` lines by the most general quiver that the worksheet fits. */
export function inferSpaces(source: string): Edits {
  if (!analyse(source).worksheet) return { reason: 'Correct the errors in the worksheet first.' };
  const { statements, comments } = parse(new Report(source));
  const lines = statementsOf(statements, 'operators');
  if (lines.length === 0)
    return { reason: 'There is no operators line: every operator has its spaces.' };
  const types = mostGeneralTypes(source, statements);
  const edits = lines.map((statement) => {
    const { span } = statement;
    const indent = source
      .slice(lineAt(source, span.start).start, span.start)
      .replace(/[^ \t]/g, '');
    const kept = comments.filter(({ start }) => span.start < start && start < span.end);
    const text = [
      ...kept.map(({ start, end }) => source.slice(start, end)),
      ...declarationLines(statement, types),
    ];
    return { span, insert: text.join(lineEndOf(source) + indent) };
  });
  const error = analyse(applyEdits(source, edits)).diagnostics.find(
    ({ severity }) => severity === 'error',
  );
  return error
    ? { reason: `With several spaces the worksheet would be unclear. ${error.message}` }
    : { edits };
}
