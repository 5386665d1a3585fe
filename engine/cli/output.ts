import { Refusal } from '../service/failure.ts';

/** Characters in one write. */
const CHUNK_LENGTH = 2 ** 20;

const readerGone = new AbortController();

/** Fires when the reader of standard output has left, as `head` does. */
export const outputClosed: AbortSignal = readerGone.signal;

let hasStatusLine = false;

/** Writes pieces of text to standard output, in large writes. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const piece of pieces) {
    if (outputClosed.aborted) return;
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    await write(chunk);
    chunk = '';
    // Lets a signal be heard.
    await new Promise(setImmediate);
  }
  if (chunk) await write(chunk);
}

export function printLines(lines: Iterable<string>): Promise<void> {
  return print(terminated(lines));
}

/** A line on standard error. */
export function say(message: string): void {
  showStatus('');
  quiet(process.stderr).write(`${message}\n`);
}

/** A line on the terminal that the next output replaces. */
export function showStatus(text: string): void {
  if (!text && !hasStatusLine) return;
  hasStatusLine = text !== '';
  const width = process.stderr.columns || 80;
  quiet(process.stderr).write(`\r\x1b[K${text.slice(0, width - 1)}`);
}

/** JSON in pieces, since a basis can pass the longest string: lists are split to this depth. */
function* jsonPieces(value: unknown, depth: number): Iterable<string> {
  if (depth === 0 || typeof value !== 'object' || value === null) {
    return yield JSON.stringify(value) ?? 'null';
  }
  const isList = Array.isArray(value);
  let separator = '';
  yield isList ? '[' : '{';
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined && !isList) continue;
    yield isList ? separator : `${separator}${JSON.stringify(key)}:`;
    yield* jsonPieces(member, depth - 1);
    separator = ',';
  }
  yield isList ? ']' : '}';
}

/** One value on one line. */
export async function printJson(value: unknown): Promise<void> {
  await print(jsonPieces(value, 4));
  await print(['\n']);
}

function* terminated(lines: Iterable<string>): Iterable<string> {
  for (const line of lines) yield `${line}\n`;
}

function write(text: string): Promise<void> {
  showStatus('');
  return new Promise((resolve, reject) => {
    quiet(process.stdout).write(text, (error?: NodeJS.ErrnoException | null) => {
      if (error?.code === 'EPIPE') readerGone.abort();
      if (!error || outputClosed.aborted) resolve();
      else reject(new Refusal(`The output cannot be written: ${error.message}.`));
    });
  });
}

/** A failed write is also an event, which would end the process if nothing listened. */
function quiet(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore);
  return stream;
}

function ignore(): void {}
