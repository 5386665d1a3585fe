import { fieldName } from '../../algebra/field.ts';
import type { Result } from '../../certificate/result.ts';
import { analyse } from '../../language/analyse.ts';
import { nameToLatex, textToLatex } from '../../language/latex.ts';
import type { OutlineStatement } from '../../language/outline.ts';
import { INVERSE_MARKS } from '../../language/translation/alphabet.ts';
import type { Setting, Task, Worksheet } from '../../language/worksheet.ts';
import { quiverToTikzCd } from '../drawing/tikz.ts';
import { PREAMBLE, step, wrapLines } from './layout.ts';
import { answerToLatex, provedToLatex, refutedToLatex, undecidedToLatex } from './results.ts';

const OPERATORS: Readonly<Record<Setting, string>> = {
  hilbert: 'bounded linear operators between Hilbert spaces',
  matrices: 'complex matrices',
  ring: 'morphisms of a linear category',
};

/** TeX runs out of room for a picture with more spaces and arrows than this. */
const LARGEST_DRAWN = 120;

function passage(opening: string, statements: readonly OutlineStatement[]): string[] {
  if (statements.length === 0) return [];
  return [
    [`${opening}\\nopagebreak`, ...statements.map(({ latex = '' }) => step(latex))].join('\n'),
  ];
}

/** The setting bears on goals only. */
function operatorsOf({ setting, field, tasks }: Worksheet): string {
  const over = `over ${fieldName(field).replace('QQ', 'the rationals')}`;
  const onlyComputes = tasks.length > 0 && tasks.every(({ kind }) => kind === 'compute');
  if (onlyComputes) return `noncommuting variables ${over}`;
  return setting === 'ring' ? `${OPERATORS.ring} ${over}` : OPERATORS[setting];
}

function settingOf(worksheet: Worksheet, statements: readonly OutlineStatement[]): string[] {
  const { quiver } = worksheet;
  const ofKind = (...kinds: OutlineStatement['kind'][]): OutlineStatement[] =>
    statements.filter(({ kind }) => kinds.includes(kind));
  const declared = ofKind('arrows', 'operators').map(({ latex }) => `$${latex}$`);
  const isDrawn =
    quiver.arrows.length > 0 && quiver.arrows.length + quiver.spaces.length <= LARGEST_DRAWN;
  return [
    ...(declared.length > 0
      ? [`Consider these ${operatorsOf(worksheet)}:\n${declared.join(',\\quad\n')}.`]
      : []),
    ...(isDrawn ? [`\\begin{fitted}\n${quiverToTikzCd(worksheet)}\\end{fitted}`] : []),
    ...passage('We write:', ofKind('let', 'define', 'ideal')),
    ...passage('Assume throughout:', ofKind('assume')),
  ];
}

/** Writing an inverse assumes that it exists, which a reader of the theorem must be told. */
function provisoOf(task: Task): string {
  if (task.kind === 'compute') return '';
  const { quiver, roles } = task.directions[0].obligation;
  const inverses = quiver.arrows.filter((_, letter) => roles[letter].kind in INVERSE_MARKS);
  if (inverses.length === 0) return '';
  const names = inverses.map(({ name }) => `$${nameToLatex(name)}$`).join(', ');
  return `Suppose that ${names} ${inverses.length === 1 ? 'exists' : 'exist'}. Then\n`;
}

function environmentFor(task: Task, result: Result | undefined): string {
  if (task.kind === 'compute') return 'computation';
  if (result?.status === 'proved') return 'theorem';
  return result?.status === 'refuted' ? 'claim' : 'question';
}

function outcomeOf(worksheet: Worksheet, result: Result | undefined): string[] {
  if (!result) return ['\\emph{Not run yet.}'];
  if (result.kind === 'compute') return answerToLatex(result, worksheet);
  if (result.status === 'proved') return provedToLatex(result);
  if (result.status === 'refuted') return refutedToLatex(result, worksheet);
  return undecidedToLatex(result, worksheet);
}

/** A goal is called a theorem only if it is proved. */
export function toLatex(worksheet: Worksheet, results: ReadonlyMap<Task, Result>): string {
  const { statements } = analyse(worksheet.source).outline;
  const byLine = new Map(statements.map((statement) => [statement.line, statement]));
  const tasks = worksheet.tasks.flatMap((task) => {
    const result = results.get(task);
    const environment = environmentFor(task, result);
    const note = environment === 'claim' ? '[false]' : '';
    const stated = `${provisoOf(task)}$${byLine.get(task.line)?.latex ?? ''}$.`;
    return [
      `\\begin{${environment}}${note}\n${stated}\n\\end{${environment}}`,
      ...outcomeOf(worksheet, result),
    ];
  });
  const heading =
    worksheet.title === undefined ? [] : [`\\section*{${textToLatex(worksheet.title)}}`];
  const body = [...heading, ...settingOf(worksheet, statements), ...tasks].filter((p) => p !== '');
  return `${PREAMBLE}\n\n\\begin{document}\n\n${wrapLines(body.join('\n\n'))}\n\n\\end{document}\n`;
}
