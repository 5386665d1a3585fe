import { BUILT_IN_PROPERTIES } from '../properties.ts';
import { Report } from '../report.ts';
import { parse } from '../syntax/parse.ts';
import { statementsOf, type StatementOf } from '../syntax/tree.ts';

const parsed = new Map<string, StatementOf<'define'>>();

/** The definition of a built-in property, which is parsed when it is first used. */
export function builtInDefinition(name: string): StatementOf<'define'> | undefined {
  const property = BUILT_IN_PROPERTIES.find(({ signature }) => signature.startsWith(`${name}(`));
  if (property?.formula && !parsed.has(name)) {
    const { statements } = parse(new Report(`define ${property.signature} := ${property.formula}`));
    parsed.set(name, statementsOf(statements, 'define')[0]);
  }
  return parsed.get(name);
}
