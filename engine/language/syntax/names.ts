import { LIMITS } from '../limits.ts';
import { GREEK } from './greek.ts';

/**
 * A name in its one spelling: `\mathcal{H}_{1}` and `H₁` are both `H_1`. Where that differs from
 * what was typed, `ends` has for each UTF-16 unit of it the offset at which its typed form ends.
 */
export type ScannedName = Readonly<{ name: string; end: number; ends?: readonly number[] }>;

/** After a `closed` piece, such as `_{1}` or `\alpha`, a letter starts the next name. */
type Piece = Readonly<{ text: string; end: number; closed?: boolean }>;

type LateSubscript = Readonly<{ text: string; start: number; end: number }>;

const FONTS =
  'math(?:cal|scr|bb|bf|rm|it|sf|tt|frak)|boldsymbol|bm|operatorname|text(?:rm|it|bf)?|mbox';

/** The command and opening brace of `\text{…}` and its like. */
export const FONT_GROUP = new RegExp(String.raw`\\(?:${FONTS})\s*\{(?=[^{}]*\})`, 'y');

const ASCII_NAME = /[A-Za-z][A-Za-z\d_']*/y;
const MAY_GO_ON = /[^ -~]|\^\{?\\prime|(?<=_)[{\\]/y;
const LETTER = /(?!\p{Lm})\p{L}\p{M}*/uy;
const COMMAND = /\\([A-Za-z]+)/y;
const IN_FONT = new RegExp(
  String.raw`\\(?:${FONTS})(?:\s*\{\s*(\\?[A-Za-z][A-Za-z\d]*)\s*\}|\s+([A-Za-z]))`,
  'y',
);
const BRACED_SUBSCRIPT = /_\{((?:[^{}]|\{[^{}]*\}){1,200})\}/y;
const PLAIN_SUBSCRIPT = /_(?:\d+|[A-Za-z])/y;
const MARKS = /\^(?:\{(?:[^{}]|\{[^{}]{0,9}\}){1,40}\}|\\[a-z]+|-?\d+|[*∗+#†HT])|[*∗†]/y;
const SMALL_DIGITS = /[₀-₉]+/y;
const LATEX_PRIMES = /\^(?:\\prime|\{(?:\\prime\s*)+\})/y;
const PRIMES: Readonly<Record<string, string>> = {
  "'": "'",
  '′': "'",
  '’': "'",
  '‘': "'",
  ʹ: "'",
  ʼ: "'",
  '´': "'",
  '″': "''",
  '‴': "'''",
};

/** The micro sign, the two forms of φ and ε, and letters in a mathematical or full-width font. */
const STYLED_LETTER = /^(?!ℓ)[µϕϵ\u2100-\u214F\uFF21-\uFF5A\u{1D400}-\u{1D7CB}]/u;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function letterPiece(text: string, offset: number): Piece | undefined {
  const letter = matchAt(LETTER, text, offset)?.[0];
  if (letter === undefined) return undefined;
  const form = STYLED_LETTER.test(letter) ? 'NFKC' : 'NFC';
  return { text: letter.normalize(form), end: offset + letter.length };
}

function commandPiece(text: string, offset: number): Piece | undefined {
  const match = matchAt(IN_FONT, text, offset) ?? matchAt(COMMAND, text, offset);
  if (!match) return undefined;
  const content = match.length === 2 ? match[0] : (match[1] ?? match[2]);
  const letters = content.startsWith('\\') ? GREEK.get(content.slice(1)) : content;
  if (letters === undefined) return undefined;
  return { text: letters, end: offset + match[0].length, closed: true };
}

/** The inside of `_{…}`, if it is made of letters and digits. */
function subscriptText(content: string): string | undefined {
  let text = '';
  for (let offset = 0; offset < content.length;) {
    const piece = letterPiece(content, offset) ?? commandPiece(content, offset);
    if (!piece && !/[\d ]/.test(content[offset])) return undefined;
    text += piece?.text ?? content[offset].trim();
    offset = piece?.end ?? offset + 1;
  }
  return text || undefined;
}

function subscriptPiece(text: string, offset: number): Piece | undefined {
  const small = matchAt(SMALL_DIGITS, text, offset)?.[0];
  if (small) {
    return { text: `_${small.normalize('NFKC')}`, end: offset + small.length, closed: true };
  }
  if (text[offset] !== '_') return undefined;
  const command = commandPiece(text, offset + 1);
  if (command) return { ...command, text: `_${command.text}` };
  if (text[offset + 1] !== '{') return { text: '_', end: offset + 1, closed: false };
  const braced = matchAt(BRACED_SUBSCRIPT, text, offset);
  const inside = braced && subscriptText(braced[1]);
  return inside ? { text: `_${inside}`, end: offset + braced[0].length, closed: true } : undefined;
}

function primePiece(text: string, offset: number): Piece | undefined {
  if (text[offset] in PRIMES) return { text: PRIMES[text[offset]], end: offset + 1 };
  const latex = matchAt(LATEX_PRIMES, text, offset)?.[0];
  if (latex === undefined) return undefined;
  return { text: "'".repeat(latex.split('\\').length - 1), end: offset + latex.length };
}

function plainPiece(text: string, offset: number): Piece | undefined {
  const isDigit = text[offset] >= '0' && text[offset] <= '9';
  return isDigit ? { text: text[offset], end: offset + 1 } : letterPiece(text, offset);
}

/** The name that starts at this offset, if one does. It may be cut off once it is past the limit. */
export function scanName(text: string, start: number): ScannedName | undefined {
  const ascii = matchAt(ASCII_NAME, text, start)?.[0];
  if (ascii && !matchAt(MAY_GO_ON, text, start + ascii.length)) {
    return { name: ascii, end: start + ascii.length };
  }
  let name = '';
  let closed = false;
  const ends: number[] = [];
  let piece = letterPiece(text, start) ?? commandPiece(text, start);
  while (piece && name.length <= LIMITS.wordLength) {
    const { end } = piece;
    name += piece.text;
    closed = piece.closed ?? closed;
    while (ends.length < name.length) ends.push(end);
    piece = subscriptPiece(text, end) ?? primePiece(text, end);
    if (!closed) piece ??= plainPiece(text, end);
  }
  return name === '' ? undefined : { name, end: ends[ends.length - 1], ends };
}

/** The subscript in `A^*_1`, given the offset after `A`. */
export function scanLateSubscript(text: string, offset: number): LateSubscript | undefined {
  const marks = matchAt(MARKS, text, offset)?.[0];
  if (marks === undefined) return undefined;
  const start = offset + marks.length;
  const plain = matchAt(PLAIN_SUBSCRIPT, text, start)?.[0];
  const piece = plain ? { text: plain, end: start + plain.length } : subscriptPiece(text, start);
  return piece && piece.text !== '_' ? { text: piece.text, start, end: piece.end } : undefined;
}
