import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { read } from '../background/reading.ts';
import { EXAMPLES, FIRST_EXAMPLE, SHELVES } from './gallery.ts';

describe('the gallery', () => {
  it('has every shelf, and at least 15 theorems, the first start’s among them', () => {
    expect(new Set(EXAMPLES.map(({ shelf }) => shelf))).toEqual(new Set(SHELVES));
    expect(EXAMPLES.filter(({ shelf }) => shelf === 'Theorems').length).toBeGreaterThanOrEqual(15);
    expect(EXAMPLES).toContainEqual(FIRST_EXAMPLE);
  });

  it.each(EXAMPLES)('has $title with its source, without an error or a test label', (example) => {
    const { analysis, tasks } = read(example.source);
    expect(analysis.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(example.credit).toBeTruthy();
    expect(example.source).not.toContain('# expect');
    expect(tasks).not.toEqual([]);
    for (const { latex } of tasks) {
      expect(katex.renderToString(latex!, { strict: false })).toContain('<math');
    }
  });
});
