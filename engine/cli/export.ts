import type { Result } from '../certificate/result.ts';
import { EXPORT_FORMATS, exportWorksheet } from '../export/formats.ts';
import { Refusal } from '../service/failure.ts';
import { EXIT, exitCodeOf, worstOf, type ExitCode } from './exit.ts';
import type { WorkFlags } from './flags.ts';
import { howToGoOn, withSession } from './foreground.ts';
import { print, say } from './output.ts';
import { LINE_SECONDS, readSheet, runSheet, type LineFlags, type Sheet } from './run.ts';

export type ExportFlags = WorkFlags & LineFlags & Readonly<{ to: string }>;

export async function exportCommand(file: string, flags: ExportFlags): Promise<ExitCode> {
  const format = EXPORT_FORMATS.find(({ name }) => name === flags.to.toLowerCase());
  if (!format) {
    const names = EXPORT_FORMATS.map(({ name }) => name).join(', ');
    throw new Refusal(`There is no format "${flags.to}". Choose from ${names}.`);
  }
  const sheet = readSheet(file, flags);
  if ('errors' in sheet) return EXIT.badInput;
  // Only goals have certificates.
  const tasks = sheet.tasks.filter(({ kind }) => kind === 'prove' || format.name !== 'certificate');
  const results = format.needsResults ? await resultsOf({ ...sheet, tasks }, flags) : [];
  const code = worstOf(results.map(({ status }) => exitCodeOf(status)));
  const exported = exportWorksheet(format.name, { ...sheet.worksheet, tasks }, results);
  if ('reason' in exported) {
    say(`${sheet.name}: ${exported.reason}`);
    return code === EXIT.success ? EXIT.badInput : code;
  }
  await print([exported.text]);
  return code;
}

function resultsOf(sheet: Sheet, flags: WorkFlags): Promise<Result[]> {
  return withSession(flags, LINE_SECONDS, async (session) => {
    const results: Result[] = [];
    for await (const report of runSheet(session, sheet, {})) {
      const { line, status } = report.result;
      results.push(report.result);
      if (exitCodeOf(status) === EXIT.success) continue;
      say(
        [`${sheet.name}:${line}: This line is ${status}.`, ...howToGoOn(report, session)].join(' '),
      );
    }
    return results;
  });
}
