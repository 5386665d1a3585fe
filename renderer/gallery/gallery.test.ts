import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { read } from '../background/reading.ts';
import { EXAMPLES, FIRST_EXAMPLE } from './gallery.ts';
import { TOPICS } from './topics.ts';

describe('the gallery', () => {
  it('has a short list for every topic, and the first start’s theorem', () => {
    for (const topic of TOPICS) {
      const { length } = EXAMPLES.filter((example) => example.topic === topic);
      expect(length, topic).toBeGreaterThanOrEqual(3);
      expect(length, topic).toBeLessThanOrEqual(30);
    }
    expect(FIRST_EXAMPLE.source).toContain('space H1 at');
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
