import type { Answer } from '../../../engine/certificate/result.ts';
import type { Computation } from '../../../engine/language/worksheet.ts';
import { formatCount, plural } from '../../ui/format.ts';

/** An answer in one sentence, which claims no more than the answer establishes. */
export function summarise(answer: Answer, { procedure, maxDegree }: Computation): string {
  if (procedure.name === 'dimension') return describeDimension(answer.dimension);
  if (procedure.name === 'normal_form') return describeMembership(answer.member);
  const elements = answer.count === 0 ? 'No elements' : plural(answer.count, 'element');
  if (answer.status === 'open') return `${elements} listed so far.`;
  if (answer.status === 'complete') return `${elements}, and that is all.`;
  const bound = maxDegree === undefined ? '' : ` up to degree ${maxDegree}`;
  return `${elements}${bound}; there may be more.`;
}

function describeDimension(dimension: Answer['dimension']): string {
  if (dimension === undefined) return 'The dimension of the quotient is not decided yet.';
  if (dimension === 'infinite') return 'The quotient has infinite dimension.';
  return `The quotient has dimension ${formatCount(dimension)}.`;
}

function describeMembership(member: Answer['member']): string {
  if (member === undefined) {
    return 'This is the remainder modulo a partial basis. The element may still lie in the ideal.';
  }
  return member ? 'The element lies in the ideal.' : 'The element does not lie in the ideal.';
}
