import { diagnosticAt, type Diagnostic } from './diagnostic.ts';

export type Decoded = Readonly<{ text: string; diagnostics: readonly Diagnostic[] }>;

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Bytes 0x80 to 0x9F. Some releases of Node decode these as Latin-1 control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const REPLACEMENT = '\uFFFD';

/** Text that is mostly ASCII has a zero in every other byte of UTF-16. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) * 8 <= sample.length || Math.min(...zeros) * 4 > Math.max(...zeros))
    return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Uint8Array, encoding: Encoding): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let i = 0; i < bytes.length; i += 4) {
    const point = i + 4 <= bytes.length ? view.getUint32(i, encoding === 'utf-32le') : Infinity;
    text += point <= 0x10ffff ? String.fromCodePoint(point) : REPLACEMENT;
  }
  return text;
}

function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

function withFinding(text: string, start: number, message: string, severity?: 'warning'): Decoded {
  return { text, diagnostics: [diagnosticAt(text, { start, end: start + 1 }, message, severity)] };
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): Decoded {
  const isUtf32 = encoding.startsWith('utf-32');
  const text = isUtf32 ? decodeUtf32(bytes, encoding) : new TextDecoder(encoding).decode(bytes);
  const damage = text.indexOf(REPLACEMENT);
  if (damage < 0 || (!isUtf32 && isValid(bytes, encoding))) return { text, diagnostics: [] };
  return withFinding(
    text,
    damage,
    `These bytes are not valid ${encoding.toUpperCase()}: the file is damaged or cut short.`,
  );
}

function decodeUnmarked(bytes: Uint8Array): Decoded {
  const decoded = decodeAs(bytes, unmarkedUtf16(bytes) ?? 'utf-8');
  if (decoded.diagnostics.length === 0 || bytes.includes(0)) return decoded;
  const text = decodeWindows1252(bytes);
  const first = text.search(/\P{ASCII}/u);
  const message =
    `This file is not UTF-8. It is read as Windows-1252, in which this is "${text[first]}"; ` +
    `if that is wrong, save it as UTF-8.`;
  return withFinding(text, first, message, 'warning');
}

/** The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): Decoded {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  const decoded = marked
    ? decodeAs(bytes.subarray(marked[1].length), marked[0])
    : decodeUnmarked(bytes);
  const zero = decoded.text.indexOf('\0');
  return zero < 0
    ? decoded
    : withFinding(decoded.text, zero, 'This is not a text file: it has a zero byte.');
}
