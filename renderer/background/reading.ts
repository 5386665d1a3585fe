import { analyse, type Analysis } from '../../engine/language/analyse.ts';
import type { Span } from '../../engine/language/diagnostic.ts';
import { fingerprint } from '../../engine/language/fingerprint.ts';

/** A `prove` or `compute` statement. It has a fingerprint while the worksheet has no error. */
export type TaskStatement = Readonly<{
  kind: 'prove' | 'compute';
  line: number;
  span: Span;
  text: string;
  latex?: string;
  fingerprint?: string;
}>;

/** A text with all that the language makes of it. */
export type Reading = Readonly<{
  source: string;
  analysis: Analysis;
  tasks: readonly TaskStatement[];
}>;

/** How the identity is written: `1` where the worksheet has an operator I. */
export function identityOf({ analysis }: Reading): 'I' | '1' {
  return analysis.worksheet?.quiver.arrows.some(({ name }) => name === 'I') ? '1' : 'I';
}

export function read(source: string): Reading {
  const analysis = analyse(source);
  const fingerprints = new Map(
    analysis.worksheet?.tasks.map((task) => [task.line, fingerprint(task)]),
  );
  const tasks = analysis.outline.statements.flatMap(({ kind, line, span, latex }) => {
    if (kind !== 'prove' && kind !== 'compute') return [];
    const text = source.slice(span.start, span.end);
    return [{ kind, line, span, text, latex, fingerprint: fingerprints.get(line) }];
  });
  return { source, analysis, tasks };
}
