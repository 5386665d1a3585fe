import type { Proved, Result } from '../certificate/result.ts';
import { fingerprint } from '../language/fingerprint.ts';
import { readWorksheet } from '../language/read.ts';
import type { Task, Worksheet } from '../language/worksheet.ts';
import { quiverToSvg } from './drawing/svg.ts';
import { quiverToTikzCd } from './drawing/tikz.ts';
import { toLatex } from './latex/document.ts';
import { toMs } from './systems/ms.ts';
import { toSingular } from './systems/singular.ts';

export const EXPORT_FORMATS = [
  { name: 'latex', label: 'LaTeX document', extension: 'tex', needsResults: true },
  { name: 'tikz-cd', label: 'Quiver as tikz-cd', extension: 'tex', needsResults: false },
  { name: 'svg', label: 'Quiver as SVG', extension: 'svg', needsResults: false },
  { name: 'certificate', label: 'Certificate', extension: 'json', needsResults: true },
  { name: 'singular', label: 'Singular script', extension: 'sing', needsResults: false },
  { name: 'ms', label: 'f4ncgb input (.ms)', extension: 'ms', needsResults: false },
] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number]['name'];

export type Exported = { text: string } | { reason: string };

/** A proof that was found before an edit counts only if the edit left its goal as it was. */
function proves({ certificate }: Proved, worksheet: Worksheet, task: Task): boolean {
  if (certificate.source === worksheet.source) return certificate.line === task.line;
  const proved = readWorksheet(certificate.source).worksheet?.tasks;
  const goal = proved?.find(({ line }) => line === certificate.line);
  return goal !== undefined && fingerprint(goal) === fingerprint(task);
}

function resultsByTask(worksheet: Worksheet, results: readonly Result[]): Map<Task, Result> {
  const byLine = new Map(results.map((result) => [result.line, result]));
  const byTask = new Map<Task, Result>();
  for (const task of worksheet.tasks) {
    const result = byLine.get(task.line);
    if (result?.kind !== task.kind) continue;
    if (result.status !== 'proved' || proves(result, worksheet, task)) byTask.set(task, result);
  }
  return byTask;
}

function toCertificates(results: ReadonlyMap<Task, Result>): Exported {
  const lines = [...results.values()].flatMap((result) =>
    result.status === 'proved' ? [`${JSON.stringify(result.certificate)}\n`] : [],
  );
  if (lines.length > 0) return { text: lines.join('') };
  return { reason: 'No goal is proved, so there is no certificate.' };
}

/** Results go with the tasks on their lines. */
export function exportWorksheet(
  format: ExportFormat,
  worksheet: Worksheet,
  results: readonly Result[],
): Exported {
  switch (format) {
    case 'latex':
      return { text: toLatex(worksheet, resultsByTask(worksheet, results)) };
    case 'tikz-cd':
      return { text: quiverToTikzCd(worksheet) };
    case 'svg':
      return { text: quiverToSvg(worksheet) };
    case 'certificate':
      return toCertificates(resultsByTask(worksheet, results));
    case 'singular':
      return { text: toSingular(worksheet) };
    case 'ms':
      return toMs(worksheet);
  }
}
