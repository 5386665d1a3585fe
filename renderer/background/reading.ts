import { analyse, type Analysis } from '../../engine/language/analyse.ts';
import type { Span } from '../../engine/language/diagnostic.ts';
import { fingerprint } from '../../engine/language/fingerprint.ts';
import type { Task } from '../../engine/language/worksheet.ts';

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
  /** Unlike the worksheet's, it is known while the text has errors. */
  title?: Readonly<{ text: string; line: number }>;
}>;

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
  return { source, analysis, tasks, title: titleOf(source, analysis) };
}

export function taskAt({ analysis }: Reading, line: number): Task | undefined {
  return analysis.worksheet?.tasks.find((task) => task.line === line);
}

function titleOf(source: string, { outline, worksheet }: Analysis): Reading['title'] {
  for (const { kind, line, span } of outline.statements) {
    const match = kind === 'other' && /^title\b\s*(.*)/i.exec(source.slice(span.start, span.end));
    if (match) return { text: worksheet?.title ?? match[1], line };
  }
}
