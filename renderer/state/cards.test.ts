import { describe, expect, it } from 'vitest';
import { read } from '../background/reading.ts';
import { dealCards, type Run } from './cards.ts';

const SOURCE = 'A : U -> V\nassume isometry(A)\nprove projection(A A^*)\nprove A^* A A^* = A^*';

/** A run for each task, with job ids from `firstId`. */
function runAll(source: string, firstId = 1): Run[] {
  const reading = read(source);
  return reading.tasks.map((task, i) => ({ jobId: firstId + i, reading, task }));
}

/** Each card as its job id, with a question mark if it is stale. */
function dealt(source: string, runs = runAll(SOURCE)): string {
  const { cards, orphans } = dealCards(read(source), runs);
  const shown = cards.map(({ run, stale }) => `${run?.jobId ?? '-'}${stale ? '?' : ''}`);
  return [...shown, ...orphans.map(({ run }) => `(${run?.jobId})`)].join(' ');
}

describe('the results of a worksheet', () => {
  it('stay fresh under comments, a title, spacing and a moved space', () => {
    const text = `title T\n# why\n${SOURCE.replace('(A A^*)', '( A  A^* )')}\nspace U at (1, 2)`;
    expect(dealt(text)).toBe('1 2');
  });

  it('follow their lines', () => {
    const [arrow, assumption, first, second] = SOURCE.split('\n');
    expect(dealt([second, 'prove A = A', arrow, first, assumption].join('\n'))).toBe('2 - 1');
  });

  it('all go stale with an assumption', () => {
    expect(dealt(SOURCE.replace('isometry', 'partial_isometry'))).toBe('1? 2?');
  });

  it('go stale one by one with their goals', () => {
    expect(dealt(SOURCE.replace('projection', 'unitary'))).toBe('1? 2');
  });

  it('are never fresh while the text has an error', () => {
    expect(dealt(`${SOURCE}\nassume B = (`)).toBe('1? 2?');
  });

  it('stay visible when their line is deleted', () => {
    expect(dealt(SOURCE.replace('prove projection(A A^*)\n', ''))).toBe('2 (1)');
  });

  it('come back when an edit is undone, though the edited text was run', () => {
    const edited = runAll(SOURCE.replace('projection', 'unitary'), 3).slice(0, 1);
    expect(dealt(SOURCE, [...edited, ...runAll(SOURCE)])).toBe('1 2');
  });
});
