import { GREEK } from '../syntax/greek.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '–': '--',
  '—': '---',
  '‘': '`',
  '’': "'",
  '“': '``',
  '”': "''",
  '…': '...',
};

/** Signs that stock LaTeX has in math mode only. */
const SIGNS: Readonly<Record<string, string>> = {
  '†': '\\dagger',
  '⁺': '{}^{+}',
  '⁻': '{}^{-}',
  '¹': '{}^{1}',
  '²': '{}^{2}',
  '³': '{}^{3}',
  '−': '-',
  '∗': '*',
  '·': '\\cdot',
  '×': '\\times',
  '→': '\\to',
  '⇒': '\\Rightarrow',
  '⇔': '\\Leftrightarrow',
  '⊆': '\\subseteq',
  '⊇': '\\supseteq',
  '≤': '\\le',
  '≥': '\\ge',
  '≠': '\\ne',
  '∩': '\\cap',
  '∃': '\\exists',
  '∧': '\\wedge',
};

/** Greek letters that LaTeX writes as the Latin ones that they look like. */
const PLAIN_GREEK = { greek: 'ΑΒΕΖΗΙΚΜΝΟΡΤΧο', latin: 'ABEZHIKMNOPTXo' };

const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u0308': '"',
  '\u030A': 'r',
  '\u030B': 'H',
  '\u030C': 'v',
  '\u0327': 'c',
};

/** A Greek letter or a sign in math mode. */
export function symbolToLatex(character: string): string | undefined {
  const command = [...GREEK].findLast(([, letter]) => letter === character)?.[0];
  if (command) return `\\${command}`;
  return SIGNS[character] ?? PLAIN_GREEK.latin[PLAIN_GREEK.greek.indexOf(character)];
}

function escapeCharacter(character: string): string {
  if ('#$%&_{}'.includes(character)) return `\\${character}`;
  // These would join the next character in a ligature.
  if ('-!?'.includes(character)) return `${character}{}`;
  if (character in ESCAPES) return ESCAPES[character];
  const symbol = symbolToLatex(character);
  if (symbol) return `$${symbol}$`;
  const [letter, accent, ...more] = character.normalize('NFD');
  const isAccented = /[A-Za-z]/.test(letter) && accent in ACCENTS && more.length === 0;
  if (isAccented) return `\\${ACCENTS[accent]}{${letter}}`;
  if ('ßæÆøØœŒ'.includes(character)) return character;
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/**
 * Prose for LaTeX's text mode and KaTeX's `\text`. No character of it acts as a command, and one
 * that stock LaTeX cannot set is shown by its code point.
 */
export function textToLatex(text: string): string {
  const oneLine = text.normalize().replace(/\s+/g, ' ');
  return oneLine.replace(/[#$%&_{}\\^~<>|]|[^ -~]|-(?=-)|[!?](?=[`‘“])/gu, escapeCharacter);
}
