import type { Signature, Space } from '../../algebra/quiver.ts';
import type { QuickFix } from '../diagnostic.ts';
import { lineAt, lineEndOf } from '../lines.ts';
import { clip, replacement } from '../report.ts';
import { closest, didYouMean } from '../suggest.ts';
import type { Statement } from '../syntax/tree.ts';
import { isName, PROPERTIES } from '../vocabulary.ts';
import type { Context, Undeclared } from './context.ts';
import type { Scope } from './scope.ts';

/** Words of mathematical prose, which in a formula read as operators. */
const ADVICE = new Map([
  ['or', 'A formula has no or: give each case a goal of its own.'],
  ['not', 'A formula cannot be negated.'],
  ['if', 'Write: prove PREMISE implies CONCLUSION.'],
  ['then', 'Write: prove PREMISE implies CONCLUSION.'],
  ['that', 'Write the formula directly after assume or prove.'],
  ['inv', 'The inverse is written A^-1.'],
  ['pinv', 'The Moore–Penrose inverse is written A^+, and pinv(X, A) says that X is it.'],
  ['forall', 'A statement is about all declared operators already.'],
  ['is', 'A property is written like selfadjoint(A).'],
  ['range', 'A range is compared with a range or a kernel, as in range(A) <= range(B).'],
  [
    'kernel',
    'A kernel is compared with a kernel or a range. For a zero kernel write injective(A).',
  ],
]);

const FORMULA_WORDS = ['and', 'implies', 'iff', 'exists', 'range', 'kernel'];

export function suggestName(context: Context, name: string, scope: Scope): string | undefined {
  const { operators, lets } = context.declarations;
  const candidates = [...scope.locals.keys(), ...operators.keys(), ...lets.keys()];
  context.budget.spend(candidates.length);
  return closest(name, candidates) ?? (name.length > 3 ? closest(name, FORMULA_WORDS) : undefined);
}

function adviceFor(context: Context, name: string): string | undefined {
  const word = name.toLowerCase();
  const { ideals, operators, properties, spaces } = context.declarations;
  if (ADVICE.has(word)) return ADVICE.get(word);
  if (properties.has(word) || PROPERTIES.some((property) => property.name === name)) {
    return `${name} is a property, written like ${name}(…), and no operator.`;
  }
  const [, stem, suffix] = /^(.*?)('|\d+)$/.exec(name) ?? [];
  if (operators.has(stem))
    return suffix === "'"
      ? `The adjoint is written ${stem}^*.`
      : `A power is written ${stem}^${suffix}.`;
  if (context.variableNames.includes(name)) {
    return 'A name bound by exists is visible up to the next implies or iff, or the end of its statement.';
  }
  if (/^(I_.+|id)$/i.test(name)) return 'The identity of every space is written I.';
  if (ideals.has(name)) return `${name} is a list of generators, and no operator.`;
  return spaces.has(name) ? 'There is only a space of that name.' : undefined;
}

/** `X : U -> V`, with new names for the spaces that nothing fixes. */
function declarationOf({ spaces }: Context, name: string, { from, to }: Signature): string {
  const invented = new Map<Space, string>();
  const nameOf = (space: Space): string => {
    const known = spaces.names.length <= 1 ? (spaces.names[0] ?? '') : spaces.nameOf(space);
    const root = spaces.find(space);
    for (let i = 1; known === undefined && !invented.has(root); i++) {
      if (![...spaces.names, ...invented.values()].includes(`H${i}`)) invented.set(root, `H${i}`);
    }
    return known ?? invented.get(root) ?? '';
  };
  const ends = [nameOf(from), nameOf(to)];
  return ends.includes('') ? `operators ${name}` : `${name} : ${ends.join(' -> ')}`;
}

/** Puts the declaration under `anchor`, the last declaration, or else above the use. */
function declarationFix(source: string, declaration: string, anchor: Statement): QuickFix {
  const isBelow = anchor.kind === 'arrows' || anchor.kind === 'operators';
  const offset = isBelow ? lineAt(source, anchor.span.end).end : anchor.span.start;
  const lineEnd = lineEndOf(source);
  const insert = isBelow ? lineEnd + declaration : declaration + lineEnd;
  return replacement({ start: offset, end: offset }, insert, `Declare ${declaration}`);
}

function reportUse(context: Context, name: string, use: Undeclared, declare: QuickFix[]): void {
  const suggestion = suggestName(context, name, use.scope);
  const advice = adviceFor(context, name);
  const noSplit = /^.\P{L}*$/u.test(name) ? '' : ', and does not split into declared names';
  const message = [
    use.run
      ? `${clip(use.run)} does not split into declared names: ${name} is not declared.`
      : `${clip(name)} is not declared${advice ? '' : noSplit}.`,
    advice ?? (suggestion && didYouMean(suggestion)),
  ];
  const fixes = suggestion ? [replacement(use.span, suggestion), ...declare] : declare;
  context.report.error(use.span, message.join(' ').trim(), { fixes });
}

/** Called when a statement has been read, as only then are the spaces of its names known. */
export function reportUndeclared(context: Context, anchor: Statement): void {
  const { report, pending } = context;
  for (const [name, use] of pending.undeclared) {
    if (report.isFull) return report.error(use.span, `${clip(name)} is not declared.`);
    const declaration = declarationOf(context, name, use.signature);
    const declare =
      isName(name) && !ADVICE.has(name) ? [declarationFix(report.source, declaration, anchor)] : [];
    reportUse(context, name, use, declare);
  }
}
