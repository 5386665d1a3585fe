import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
import type { Outline } from '../../engine/language/outline.ts';
import { isName } from '../../engine/language/vocabulary.ts';
import type { Ends } from './declarations.ts';

type NameKind = 'operator' | 'space';

/** Without H, which suggests a space, I, the identity, and N and R, kernel and range. */
const OPERATOR_LETTERS = [...'ABCDEFGJKLMPQSTUVWXYZ'];

/** Spaces have names of their own; operators share theirs with all else that a formula can name. */
function takenNames({ occurrences }: Outline, kind: NameKind): Set<string> {
  const rivals = occurrences.filter((each) => (each.kind === 'space') === (kind === 'space'));
  return new Set(rivals.map(({ name }) => name));
}

function numbered(stem: string, taken: ReadonlySet<string>): string {
  let index = 1;
  while (taken.has(stem + index)) index++;
  return stem + index;
}

export function freshOperatorName(outline: Outline): string {
  const taken = new Set(outline.occurrences.map(({ name }) => name));
  return OPERATOR_LETTERS.find((letter) => !taken.has(letter)) ?? numbered('A', taken);
}

/** Follows the text's numbering, as `V3` after `V2`. `reserved` names count as taken. */
export function freshSpaceName(outline: Outline, reserved: readonly string[] = []): string {
  const spaces = takenNames(outline, 'space');
  const stems = [...spaces].map((name) => /^(.*\D)\d+$/.exec(name)?.[1]);
  return numbered(stems.findLast(Boolean) ?? 'H', new Set([...spaces, ...reserved]));
}

function spellingFault(name: string): string | undefined {
  if (isName(name)) return undefined;
  if (name === '') return 'Type a name.';
  return `“${name}” cannot be a name. Use a letter followed by letters, digits, _ or ', and no keyword.`;
}

export function newNameFault(outline: Outline, kind: NameKind, name: string): string | undefined {
  return takenNames(outline, kind).has(name)
    ? `The name ${name} is already in use.`
    : spellingFault(name);
}

export function endsFault({ from, to }: Ends): string | undefined {
  if (from === UNNAMED && to === UNNAMED) return undefined;
  if (from === UNNAMED || to === UNNAMED) return 'An arrow between two spaces needs both names.';
  return spellingFault(from) ?? spellingFault(to);
}
