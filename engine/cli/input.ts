import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decodeText } from '../language/decode.ts';
import { formatDiagnostic, type Diagnostic } from '../language/diagnostic.ts';
import { formatLimit } from '../language/limits.ts';
import { Refusal } from '../service/failure.ts';
import { say } from './output.ts';

const READ_BYTES = 2 ** 16;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** `diagnostics` are those of decoding. */
export type Input = Readonly<{ name: string; text: string; diagnostics: readonly Diagnostic[] }>;

/** Reads a file, or standard input for `-`, and stops early in one that is too long. */
export function readInput(file: string, maxBytes: number): Input {
  const name = file === '-' ? '<stdin>' : file;
  const bytes = readBytes(file, maxBytes);
  if (bytes) return { name, ...decodeText(bytes) };
  const message = `This file is too long: the limit is ${formatLimit(maxBytes)} bytes.`;
  const place = { span: { start: 0, end: 0 }, line: 1, column: 1 };
  return { name, text: '', diagnostics: [{ severity: 'error', message, ...place }] };
}

/** Runs a reader on the text if it could be decoded, and shows the diagnostics of both. */
export function parseInput<Parsed extends { diagnostics: readonly Diagnostic[] }>(
  input: Input,
  read: (text: string) => Parsed,
): Partial<Parsed> & { diagnostics: readonly Diagnostic[] } {
  const isDecoded = input.diagnostics.every(({ severity }) => severity !== 'error');
  const parsed: Partial<Parsed> = isDecoded ? read(input.text) : {};
  const diagnostics = [...input.diagnostics, ...(parsed.diagnostics ?? [])];
  for (const diagnostic of diagnostics) say(formatDiagnostic(input.name, input.text, diagnostic));
  return { ...parsed, diagnostics };
}

function readBytes(file: string, maxBytes: number): Uint8Array | undefined {
  try {
    if (file === '-') return readAtMost(0, maxBytes);
    const descriptor = openSync(file, 'r');
    try {
      return fstatSync(descriptor).size > maxBytes ? undefined : readAtMost(descriptor, maxBytes);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal(`${file} cannot be read: ${CAUSES[code] ?? message}.`);
  }
}

function readAtMost(descriptor: number, maxBytes: number): Uint8Array | undefined {
  const chunks: Buffer[] = [];
  for (let total = 0; total <= maxBytes;) {
    const chunk = Buffer.allocUnsafe(READ_BYTES);
    const length = readWhenReady(descriptor, chunk);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
    total += length;
  }
  return undefined;
}

/** Another program may have left standard input non-blocking; Windows ends a pipe with an error. */
function readWhenReady(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}
