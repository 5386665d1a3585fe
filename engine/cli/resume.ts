import { readWorksheet } from '../language/read.ts';
import { jobToResume } from '../service/ownership.ts';
import { readSystem, unreadable } from '../service/problem.ts';
import { printBasis } from './basis.ts';
import type { ExitCode } from './exit.ts';
import type { ResultFlags, WorkFlags } from './flags.ts';
import { requireDatabase, withSession } from './foreground.ts';
import { printSheet } from './run.ts';

/** Prints what the command that began the job would have printed. */
export async function resumeCommand(
  id: number | undefined,
  flags: WorkFlags & ResultFlags,
): Promise<ExitCode> {
  requireDatabase(flags);
  return withSession(flags, Infinity, async (session) => {
    const { title, work } = await jobToResume(session.store!, id);
    if (work.kind === 'basis') {
      return printBasis(session, { title, system: readSystem(work), work }, flags);
    }
    const { worksheet } = readWorksheet(work.source);
    const tasks = worksheet?.tasks.filter(({ line }) => line === work.line) ?? [];
    if (!worksheet || tasks.length === 0) throw unreadable();
    return printSheet(session, { name: title, worksheet, tasks }, { ...flags, verify: work.exact });
  });
}
