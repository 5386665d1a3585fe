import { fieldName } from '../../algebra/field.ts';
import type { NamedPolynomial } from '../../algebra/named.ts';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import type { Goal, Obligation } from '../../language/worksheet.ts';
import {
  CERTIFICATE_FORMAT,
  type Certificate,
  type CombinationTerm,
  type Fact,
  type Justification,
  type OperatorEntry,
  type Part,
} from '../format.ts';

const names = (word: string) => word.split(' ').filter((name) => name !== '' && name !== 'I');

/** Reads `A B - 1/2 C + I`, with spaces between all its parts. */
export function poly(text: string): NamedPolynomial {
  if (text === '0') return [];
  return text.split(/ (?=[-+] )/).map((term) => {
    const [, sign, number = '1', word] = /^([-+]?) ?([\d/]+)? ?(.*)$/.exec(term)!;
    return [sign === '-' ? `-${number}` : number, names(word)];
  });
}

/** A fact whose type is read off its first word, unless the text ends as in `0 : U -> V`. */
export type FactDraft = Readonly<{ id: string; text: string; justification: Justification }>;

export function fact(id: string, text: string, justification: Justification): FactDraft {
  return { id, text, justification };
}

export function hypothesis(id: string, text: string): FactDraft {
  return fact(id, text, { by: 'hypothesis' });
}

/** Each summand is written as `-2 A [f1] B`. */
export function combination(id: string, text: string, ...summands: string[]): FactDraft {
  const terms = summands.map((summand): CombinationTerm => {
    const [before, of, after] = summand.split(/[[\]]/);
    const [[coefficient, left]] = poly(before);
    return [coefficient, left, of, names(after)];
  });
  return fact(id, text, { by: 'combination', terms });
}

/** A new operator and its adjoint. */
export function pair(name: string, from: string, to: string): OperatorEntry[] {
  return [
    { name, from, to, adjoint: `${name}^*` },
    { name: `${name}^*`, from: to, to: from, adjoint: name },
  ];
}

/** By default a part proves conjunct 0 of direction 0 by its last fact. */
export type PartDraft = Partial<Omit<Part, 'facts' | 'operators' | 'witnesses'>> &
  Readonly<{
    facts: readonly FactDraft[];
    newOperators?: readonly OperatorEntry[];
    witnesses?: Readonly<Record<string, string>>;
  }>;

function entriesOf({ quiver: { spaces, arrows } }: Obligation): OperatorEntry[] {
  return arrows.map(({ name, from, to, adjoint }) => ({
    name,
    from: spaces[from],
    to: spaces[to],
    ...(adjoint === undefined ? {} : { adjoint: arrows[adjoint].name }),
  }));
}

function typed({ id, text, justification }: FactDraft, operators: OperatorEntry[]): Fact {
  const [written, type] = text.split(' : ');
  const polynomial = poly(written);
  const word = polynomial.find(([, letters]) => letters.length > 0)?.[1] ?? [];
  const entry = (name?: string) => operators.find((operator) => operator.name === name);
  const [from, to] = type?.split(' -> ') ?? [entry(word.at(-1))?.from, entry(word[0])?.to];
  return { id, from: from ?? '', to: to ?? '', poly: polynomial, ...justification };
}

/** A certificate for the worksheet's last goal. */
export function certificateFor(source: string, ...drafts: PartDraft[]): Certificate {
  const worksheet = worksheetOf(source);
  const goal = worksheet.tasks.at(-1) as Goal;
  const parts = drafts.map(({ facts, newOperators = [], witnesses = {}, ...rest }): Part => {
    const { obligation } = goal.directions[rest.direction ?? 0];
    const operators = [...entriesOf(obligation), ...newOperators];
    return {
      direction: 0,
      conjuncts: [0],
      claims: facts.slice(-1).map(({ id }) => id),
      operators,
      rules: [],
      facts: facts.map((draft) => typed(draft, operators)),
      witnesses: Object.fromEntries(Object.entries(witnesses).map(([x, p]) => [x, poly(p)])),
      ...rest,
    };
  });
  const field = fieldName(worksheet.field);
  return { format: CERTIFICATE_FORMAT, source, line: goal.line, field, parts };
}

type Writable<T> = { -readonly [K in keyof T]: Writable<T[K]> };

/** A changed copy. */
export function altered(
  certificate: Certificate,
  change: (copy: Writable<Certificate>) => unknown,
): Certificate {
  const copy = JSON.parse(JSON.stringify(certificate));
  change(copy);
  return copy;
}
