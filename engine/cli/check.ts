import { check } from '../certificate/checker.ts';
import type { Certificate } from '../certificate/format.ts';
import { CERTIFICATE_LIMITS } from '../certificate/limits.ts';
import { readCertificates } from '../certificate/read.ts';
import { readWorksheet } from '../language/read.ts';
import { statementOf } from '../service/problem.ts';
import { describeProved } from './describe.ts';
import { EXIT, worstOf, type ExitCode } from './exit.ts';
import type { ResultFlags } from './flags.ts';
import { parseInput, readInput } from './input.ts';
import { printJson, printLines } from './output.ts';
import { proofLines, witnessLines } from './proof.ts';

const CHECK_FORMAT = 'cofactor-check/1';

export async function checkCommand(file: string, flags: ResultFlags): Promise<ExitCode> {
  const input = readInput(file, CERTIFICATE_LIMITS.size);
  const { certificates } = parseInput(input, readCertificates);
  if (!certificates) return EXIT.badInput;
  const codes: ExitCode[] = [];
  for (const certificate of certificates) codes.push(await printCheck(certificate, flags));
  return worstOf(codes);
}

async function printCheck(certificate: Certificate, flags: ResultFlags): Promise<ExitCode> {
  const verdict = check(certificate);
  const { line } = certificate;
  if (flags.json) {
    await printJson({ format: CHECK_FORMAT, line, ...verdict, certificate: undefined });
  } else if (verdict.status === 'rejected') {
    await printLines([`rejected: ${verdict.reason}`]);
  } else {
    const lines = [...witnessLines(certificate), ...describeProved(verdict)];
    const details = lines.map((text) => `  ${text}`);
    await printLines([`accepted: line ${line}: ${goalOf(certificate)}`, ...details]);
    if (flags.proof) await printLines(proofLines(certificate));
  }
  return verdict.status === 'proved' ? EXIT.success : EXIT.negative;
}

/** A certificate brings its own worksheet, so the reader must see what it is that was proved. */
function goalOf({ source, line }: Certificate): string {
  const task = readWorksheet(source).worksheet?.tasks.find((candidate) => candidate.line === line);
  return task ? statementOf(source, task) : '';
}
