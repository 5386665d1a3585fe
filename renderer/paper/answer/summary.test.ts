import { describe, expect, it } from 'vitest';
import type { Answer } from '../../../engine/certificate/result.ts';
import { worksheetOf } from '../../../engine/language/testing/worksheet.ts';
import type { Computation } from '../../../engine/language/worksheet.ts';
import { summarise } from './summary.ts';

function summary(procedure: string, answer: Partial<Answer>): string {
  const [task] = worksheetOf(`operators x\nideal J = (x)\ncompute ${procedure}`).tasks;
  const blank = { status: 'open', count: 0, elements: [], types: [], certainty: 'exact' } as const;
  return summarise({ ...blank, ...answer }, task as Computation);
}

describe('the summary of an answer', () => {
  it('says that a list is all there is only if it is complete', () => {
    expect(summary('basis(J)', { count: 1200 })).toBe('1,200 elements listed so far.');
    expect(summary('basis(J) up to degree 3', { status: 'truncated' })).toContain('may be more');
    expect(summary('basis(J)', { status: 'complete', count: 1 })).toContain('that is all');
  });

  it('does not deny membership on a partial basis', () => {
    expect(summary('normal_form(x, J)', { status: 'truncated' })).toContain('may still lie');
    expect(summary('normal_form(x, J)', { member: false })).toContain('does not lie');
  });

  it('gives a dimension exactly, or leaves it undecided', () => {
    expect(summary('dimension(J)', {})).toContain('not decided');
    expect(summary('dimension(J)', { dimension: '9007199254740993' })).toContain(',740,993');
  });
});
