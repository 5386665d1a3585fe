import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { Outline } from '../../engine/language/outline.ts';
import { KEYWORDS, PROCEDURES, PROPERTIES } from '../../engine/language/vocabulary.ts';
import { readingField } from './reading-field.ts';
import { SYMBOLS } from './symbols.ts';

const WORD = /[\p{L}][\p{L}\p{N}_']*/u;

/** Most operators are single letters, and a list that opened at each would be in the way. */
const SHORTEST_PREFIX = 2;

function offered(entries: typeof KEYWORDS): Completion[] {
  return entries.map(({ name, signature, summary }) => ({
    label: name,
    detail: signature.startsWith(name) ? signature.slice(name.length) : signature,
    info: summary,
  }));
}

export function completeSymbol(context: CompletionContext): CompletionResult | null {
  const command = context.matchBefore(/\\[A-Za-z]*/);
  if (!command) return null;
  const options = [...SYMBOLS].map(([name, symbol]) => ({
    label: `\\${name}`,
    detail: ` ${symbol}`,
    apply: symbol,
  }));
  return { from: command.from, options, validFor: /^\\[A-Za-z]*$/ };
}

export function completeWord(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const { from, text } = context.matchBefore(WORD) ?? { from: pos, text: '' };
  if (!explicit && text.length < SHORTEST_PREFIX) return null;
  const before = state.sliceDoc(state.doc.lineAt(pos).from, from);
  const inProse = /^\s*title\s|(?<!\^\{?)#/i.test(before);
  if (inProse || before.endsWith('\\')) return null;

  const outline = state.field(readingField)?.reading.analysis.outline;
  const vocabulary = /^\s*compute\s+$/i.test(before) ? PROCEDURES : [...KEYWORDS, ...PROPERTIES];
  const all = [...(outline ? names(outline) : []), ...offered(vocabulary)];
  const distinct = new Map(all.map((option) => [option.label, option]));
  const options = [...distinct.values()].filter(({ label }) => label.startsWith(text));
  // Once a word is whole, Enter must start a new line.
  const isWhole = distinct.has(text) || (before.trim() !== '' && isProduct(text, outline));
  if (!explicit && isWhole) return null;
  return { from, options };
}

/** As `by` is in `ax = by`. */
function isProduct(word: string, outline: Outline | undefined): boolean {
  const isDeclared = (letter: string): boolean =>
    outline?.occurrences.some(({ name, kind }) => name === letter && kind !== 'space') ?? false;
  return [...word].every(isDeclared);
}

/** The worksheet's own names, operators with their types. */
function names({ occurrences, statements }: Outline): Completion[] {
  const used = occurrences.map(({ name, kind }) => ({ label: name, detail: ` ${kind}`, boost: 1 }));
  const typed = statements.flatMap((statement) => {
    if (statement.kind !== 'arrows') return [];
    const detail = ` : ${statement.from.name} → ${statement.to.name}`;
    return statement.names.map(({ name }) => ({ label: name, detail, boost: 2 }));
  });
  return [...used, ...typed];
}
