import { fieldName } from '../algebra/field.ts';
import { formatNamed } from '../algebra/named.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import { equalRationals, ONE, type Rational } from '../algebra/rational.ts';
import type { Origin, Setting } from '../language/worksheet.ts';
import type { CheckedClaim, CheckedDirection, CheckedGoal, Zero } from './checked.ts';
import { ancestors } from './dependencies.ts';
import type { Proved } from './result.ts';
import { nameWitnesses } from './witnesses.ts';
import { written } from './written.ts';

export type Summary = Pick<Proved, 'holdsIn' | 'coefficients' | 'witnesses' | 'hypotheses'>;

/** A direction with the facts that its claims rest on, and all the operators that those hold. */
type Support = CheckedDirection &
  Readonly<{ facts: readonly Zero[]; operators: readonly Polynomial[] }>;

function operatorsOfFact({ polynomial, reason }: Zero): Polynomial[] {
  if (reason.by !== 'rule') return [polynomial];
  return [polynomial, reason.factor, reason.rule.if, reason.rule.then];
}

function operatorsOfClaim({ squares = [], preimage }: CheckedClaim): Polynomial[] {
  return preimage ? [preimage] : squares.map(({ f }) => f);
}

function supportOf(direction: CheckedDirection): Support {
  const { claims, witnesses } = direction;
  const facts = ancestors(claims.map(({ fact }) => fact));
  const operators = facts
    .flatMap(operatorsOfFact)
    .concat(claims.flatMap(operatorsOfClaim), [...witnesses.values()]);
  return { ...direction, facts, operators };
}

function needsMatrices({ alphabet, facts, operators }: Support): boolean {
  if (alphabet.obligation.setting !== 'matrices') return false;
  return (
    facts.some(({ reason }) => reason.by === 'penrose') ||
    operators.some((p) => alphabet.holdsNewInverse(p))
  );
}

function needsHilbert({ facts, claims }: Support): boolean {
  const isSumOfSquares = ({ squares = [] }: CheckedClaim): boolean =>
    squares.length > 1 || squares.some(({ coefficient }) => !equalRationals(coefficient, ONE));
  return facts.some(({ reason }) => reason.by === 'squares') || claims.some(isSumOfSquares);
}

function widestSetting(supports: readonly Support[]): Setting {
  if (supports.some(needsMatrices)) return 'matrices';
  return supports.some(needsHilbert) ? 'hilbert' : 'ring';
}

function isIntegral({ facts, operators }: Support): boolean {
  const summands = facts.flatMap(({ reason }) =>
    reason.by === 'combination' ? reason.summands : [],
  );
  const isInteger = (term: { coefficient: Rational }): boolean =>
    term.coefficient.denominator === 1n;
  return summands.every(isInteger) && operators.every(({ terms }) => terms.every(isInteger));
}

function originOf({ reason }: Zero): Origin[] {
  if (reason.by === 'rule') return [reason.rule.origin];
  return reason.by === 'hypothesis' && reason.origin ? [reason.origin] : [];
}

function listHypotheses(checked: CheckedGoal, supports: readonly Support[]): Summary['hypotheses'] {
  const keyOf = ({ line, text }: Origin): string => `${line} ${text}`;
  const used = new Set(supports.flatMap(({ facts }) => facts.flatMap(originOf)).map(keyOf));
  // An assumption that repeats another is in no obligation, and is listed as not needed.
  const given = [
    ...checked.worksheet.assumptions,
    ...checked.goal.directions.map(({ obligation }) => obligation),
  ].flatMap(({ hypotheses, rules }) => [...hypotheses, ...rules].map(({ origin }) => origin));
  return [...new Map(given.map((origin) => [keyOf(origin), origin])).values()]
    .sort((a, b) => a.line - b.line || a.span.start - b.span.start)
    .map((origin) => ({ line: origin.line, text: origin.text, used: used.has(keyOf(origin)) }));
}

function writeWitnesses(checked: CheckedGoal): Summary['witnesses'] {
  const entries = nameWitnesses(checked).flatMap((witnesses, direction) => {
    const { algebra, identity } = checked.directions[direction].alphabet;
    return witnesses.map(({ name, kind, value }) => [
      name,
      formatNamed(written(algebra, value), kind === 'weight' ? '1' : identity),
    ]);
  });
  return Object.fromEntries(entries);
}

/** What a checked proof shows and what it needs. Facts that no claim rests on do not count. */
export function summarise(checked: CheckedGoal): Summary {
  const { field } = checked.worksheet;
  const supports = checked.directions.map(supportOf);
  const holdsIn = widestSetting(supports);
  const inEveryRing =
    holdsIn === 'ring' && field.characteristic === 0 && supports.every(isIntegral);
  return {
    holdsIn,
    coefficients: inEveryRing ? 'integers' : fieldName(field),
    witnesses: writeWitnesses(checked),
    hypotheses: listHypotheses(checked, supports),
  };
}
