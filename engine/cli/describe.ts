import { styleText } from 'node:util';
import { formatNamed } from '../algebra/named.ts';
import type { Answer, Proved, Refuted, Result, Undecided } from '../certificate/result.ts';
import type { Worksheet } from '../language/worksheet.ts';
import { counted, formatSeconds, tabulate } from './wording.ts';

/** Of an enumeration that has not ended. */
const OPEN_ELEMENTS_SHOWN = 20;

const REMAINDER_TERMS_SHOWN = 12;

const COLOURS = {
  proved: 'green',
  complete: 'green',
  truncated: 'green',
  refuted: 'red',
  unprovable: 'red',
  open: 'yellow',
} as const;

const SETTINGS = {
  ring: 'in every ring (with involution, where adjoints occur)',
  hilbert: 'for bounded operators between Hilbert spaces',
  matrices: 'for complex matrices',
} as const;

/** `witnesses` are those of a proof, as lines. `advice` says how to go on. */
type Context = Readonly<{
  worksheet: Worksheet;
  witnesses: readonly string[];
  advice: readonly string[];
}>;

/** A result for a reader, indented to stand under its statement. */
export function* describeResult(
  result: Result,
  { worksheet, witnesses, advice }: Context,
): Iterable<string> {
  const status = styleText(['bold', COLOURS[result.status]], result.status);
  const timing = `${formatSeconds(result.seconds)}${result.resumed ? ', with saved work' : ''}`;
  const identity = worksheet.quiver.arrows.some(({ name }) => name === 'I') ? '1' : 'I';
  yield `  ${status} (${timing})`;
  for (const lines of [witnesses, details(result, identity), advice]) {
    for (const line of lines) yield `  ${line}`;
  }
}

function details(result: Result, identity: string): Iterable<string> {
  if (result.kind === 'compute') return describeAnswer(result, identity);
  if (result.status === 'proved') return describeProved(result);
  if (result.status === 'refuted') return describeRefuted(result);
  return describeUndecided(result, identity);
}

export function* describeProved(proved: Proved): Iterable<string> {
  yield `It holds ${scopeOf(proved)}.`;
  for (const used of [true, false]) {
    const hypotheses = proved.hypotheses.filter((hypothesis) => hypothesis.used === used);
    if (hypotheses.length > 0) yield used ? 'The proof uses' : 'It does not need';
    for (const { line, text } of hypotheses) yield `  line ${line}: ${text}`;
  }
}

function scopeOf({ holdsIn, coefficients }: Proved): string {
  if (holdsIn !== 'ring' || coefficients === 'integers') return SETTINGS[holdsIn];
  return `in every algebra over ${coefficients} (with involution, where adjoints occur)`;
}

function* describeRefuted({ counterexample, fails }: Refuted): Iterable<string> {
  yield `These matrices meet every assumption and break ${fails}`;
  const dimensions = Object.entries(counterexample.dimensions);
  yield `  ${dimensions.map(([space, n]) => (space ? `dim ${space} = ${n}` : `size ${n}`)).join(', ')}`;
  for (const [name, matrix] of Object.entries({
    ...counterexample.matrices,
    ...counterexample.introduced,
  })) {
    const rows = matrix[0]?.length ? tabulate(matrix, 'right') : [''];
    const label = `${name} = `;
    yield* rows.map((row, i) => `  ${i === 0 ? label : ' '.repeat(label.length)}[ ${row} ]`);
  }
}

function* describeUndecided(verdict: Undecided, identity: string): Iterable<string> {
  yield verdict.status === 'open'
    ? 'Neither a proof nor a counterexample has been found yet.'
    : 'It does not follow from the assumptions in every ring.';
  if (verdict.remark) yield verdict.remark;
  if (verdict.tried.length > 0) yield 'Tried';
  const attempts = verdict.tried.map(({ method, reached }) => [`  ${method}`, reached]);
  yield* tabulate(attempts, 'left');
  if (verdict.normalForms.length > 0) yield 'What remains to be shown zero';
  for (const p of verdict.normalForms) {
    const more = p.length - REMAINDER_TERMS_SHOWN;
    const shown = formatNamed(p.slice(0, REMAINDER_TERMS_SHOWN), identity);
    yield more > 0 ? `  ${shown} … (${counted(more, 'more term')})` : `  ${shown}`;
  }
}

function* describeAnswer(answer: Answer, identity: string): Iterable<string> {
  const { status, count, elements, dimension, hilbert, member, remark } = answer;
  if (dimension !== undefined) yield `The dimension is ${dimension}.`;
  if (hilbert) yield `Normal paths by length from 0: ${hilbert.join(', ')}`;
  if (member !== undefined) yield `It ${member ? 'lies' : 'does not lie'} in the ideal.`;
  if (remark) yield remark;
  if (count === 0 && (hilbert || dimension !== undefined)) return;
  const extent = { complete: '', truncated: ' up to the degree bound', open: ' so far' }[status];
  if (member === undefined) yield `${counted(count, 'element')}${extent}`;
  const shown = status === 'open' ? elements.slice(0, OPEN_ELEMENTS_SHOWN) : elements;
  for (const [i, p] of shown.entries()) {
    // An identity alone does not show which space it belongs to.
    const space = p.length === 1 && p[0][1].length === 0 ? answer.types[i]?.[0] : '';
    yield `  ${formatNamed(p, identity)}${space ? `  (on ${space})` : ''}`;
  }
  if (shown.length < elements.length) yield '  … (--json gives them all)';
}
