import type { Span } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { replacement, SourceError } from './report.ts';

/** Greek and Cyrillic letters, and the Latin ones that they look like. */
const LOOKALIKES = 'ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХаеорсху';
const LATIN = 'ABEZHIKMNOPTYXoABEKMHOPCTXaeopcxy';

/** What remains of a name when case, underscores and lookalike letters are disregarded. */
function skeleton(name: string): string {
  const letters = [...name].map((letter) => LATIN[LOOKALIKES.indexOf(letter)] ?? letter);
  return letters.join('').replaceAll('_', '').toLowerCase();
}

/** Insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const replace = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? rows[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(replace, swap, rows[i - 1][j] + 1, row[j - 1] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The candidate that `word` is most likely a misspelling of. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LIMITS.nameLength) return undefined;
  const target = skeleton(word);
  let allowed = Math.min(2, Math.floor(target.length / 3));
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word) continue;
    const other = skeleton(candidate);
    if (other === target) return candidate;
    if (allowed === 0 || Math.abs(other.length - target.length) > allowed) continue;
    const distance = editDistance(target, other);
    if (distance > allowed) continue;
    best = candidate;
    allowed = distance - 1;
  }
  return best;
}

export function didYouMean(suggestion: string): string {
  const hasLookalike = [...suggestion].some((letter) => LOOKALIKES.includes(letter));
  return `Did you mean ${suggestion}${hasLookalike ? ', which is not in Latin letters' : ''}?`;
}

/** The error `message`, with a question and a quick fix if there is a suggestion. */
export function misspelt(span: Span, message: string, suggestion?: string): SourceError {
  if (suggestion === undefined) return new SourceError(span, message);
  const fixes = [replacement(span, suggestion)];
  return new SourceError(span, `${message} ${didYouMean(suggestion)}`, { fixes });
}
