import type { Field } from '../../algebra/field.ts';
import { formatNamed, type NamedPolynomial } from '../../algebra/named.ts';
import { formatRational, parseRational } from '../../algebra/rational.ts';
import type { Answer } from '../../certificate/result.ts';
import type { Computation } from '../../language/worksheet.ts';

/** A `#= KIND TEXT` comment: something that the answer to the statement above it must meet. */
type Expectation = Readonly<{ kind: string; text: string }>;

/** The `#=` lines directly below a computation. */
export function expectationsOf(source: string, { span }: Computation): Expectation[] {
  const expectations: Expectation[] = [];
  for (const line of source.slice(span.end).split('\n').slice(1)) {
    const match = /^#=\s*(\S+)\s*(.*?)\s*$/.exec(line);
    if (!match) break;
    expectations.push({ kind: match[1], text: match[2] });
  }
  return expectations;
}

/** Reads `2 a b^* - 1/2 c + 1`. The worksheet's parser would refuse what does not fit the quiver. */
function readPolynomial(text: string): NamedPolynomial {
  if (text === '0') return [];
  return text.split(/ (?=[+-] )/).map((term) => {
    const factors = term.replace(/^[+-] ?/, '').split(' ');
    const size = parseRational(factors[0]) ? factors.shift()! : '1';
    return [term.startsWith('-') ? `-${size}` : size, factors.filter((name) => name !== 'I')];
  });
}

/** The same text for equal polynomials. */
function canonical(field: Field, p: NamedPolynomial): string {
  const terms = p.map(
    ([coefficient, word]) => `${formatRational(field.from(parseRational(coefficient)!))} ${word}`,
  );
  return terms.sort().join(' + ');
}

function isMet(field: Field, answer: Answer, { kind, text }: Expectation): boolean {
  const elements = () => answer.elements.map((p) => canonical(field, p));
  const listed = () => text.split(';').map((p) => canonical(field, readPolynomial(p.trim())));
  switch (kind) {
    case 'count':
    case 'status':
    case 'dimension':
    case 'member':
      return String(answer[kind]) === text;
    case 'hilbert':
      return answer.hilbert?.join(', ') === text;
    case 'has':
      return elements().includes(listed()[0]);
    case 'exactly':
      return elements().sort().join(';') === listed().sort().join(';');
    default:
      throw new Error(`#= ${kind} is not known`);
  }
}

/** A sentence for each `#=` line below the computation that its answer fails. */
export function unmetExpectations(
  source: string,
  computation: Computation,
  answer: Answer,
): string[] {
  const { status, count, dimension, hilbert, member } = answer;
  const first = answer.elements.slice(0, 12).map((p) => formatNamed(p, '1'));
  const found = JSON.stringify({ status, count, dimension, hilbert, member, first });
  return expectationsOf(source, computation)
    .filter((expectation) => !isMet(computation.field, answer, expectation))
    .map(({ kind, text }) => `line ${computation.line}: expected ${kind} ${text}, found ${found}`);
}
