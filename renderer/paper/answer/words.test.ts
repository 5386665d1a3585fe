import { describe, expect, it } from 'vitest';
import { splitWord } from './words.ts';

const NAMES = ['A', 'A^*', 'A^+', 'A^+^*', 'B', 'AB', 'H1', '(A B)^+'];

describe('a word typed into a filter', () => {
  it.each([
    ['', []],
    ['A B', ['A', 'B']],
    ['AB', ['AB']],
    ['BA*H1', ['B', 'A^*', 'H1']],
    [' A^{+}^* A† ', ['A^+^*', 'A^+']],
    ['(A B)^+ A', ['(A B)^+', 'A']],
  ])('reads "%s" as %j', (text, word) => expect(splitWord(text, NAMES)).toEqual(word));

  it.each(['C', 'B^*', 'H 1', 'A + B + C'])('is none if it is "%s"', (text) =>
    expect(splitWord(text, NAMES)).toBeUndefined(),
  );
});
