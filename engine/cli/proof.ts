import type { Certificate } from '../certificate/format.ts';
import { proofToText, witnessesToLines } from '../export/proof-text.ts';
import { readableProof } from '../export/proof.ts';

/** The readable proof, indented to stand under its verdict. */
export function proofLines(certificate: Certificate): string[] {
  const lines = proofToText(readableProof(certificate)).trimEnd().split('\n');
  return ['', ...lines.map((line) => line && `  ${line}`)];
}

export function witnessLines(certificate: Certificate): string[] {
  return witnessesToLines(readableProof(certificate));
}
