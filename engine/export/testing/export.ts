import { spawnSync } from 'node:child_process';
import { check } from '../../certificate/checker.ts';
import type { Certificate } from '../../certificate/format.ts';
import type { Proved, Result } from '../../certificate/result.ts';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import { exportWorksheet, type ExportFormat } from '../formats.ts';

export const RUN = { seconds: 0, resumed: false };

export function provedResult(certificate: Certificate): Result {
  return { ...RUN, kind: 'prove', line: certificate.line, ...(check(certificate) as Proved) };
}

/** Throws the reason if there is nothing to export. */
export function exported(format: ExportFormat, source: string, results: Result[] = []): string {
  const outcome = exportWorksheet(format, worksheetOf(source), results);
  if ('reason' in outcome) throw new Error(outcome.reason);
  return outcome.text;
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ['--version'], { input: '' }).error === undefined;
}
