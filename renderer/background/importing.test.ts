import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../engine/language/limits.ts';
import { importFile } from './importing.ts';

const DIAGRAM = '\\begin{tikzcd} U \\arrow[r, "T"] & V \\end{tikzcd}';

const imported = (name: string, text: string) => importFile(name, new TextEncoder().encode(text));

describe('a file', () => {
  it('is taken for a diagram by its content', () => {
    expect(imported('notes.txt', DIAGRAM).source).toContain('T : U -> V');
  });

  it('is left as it is if it is a .cof, since it may be saved back', () => {
    expect(imported('notes.cof', DIAGRAM).source).toBe(DIAGRAM);
  });

  it('is refused if it is too long to be a worksheet', () => {
    const { source, diagnostics } = imported('big.cof', '#'.repeat(LIMITS.worksheetCharacters + 1));
    expect(source).toBeUndefined();
    expect(diagnostics).toMatchObject([{ severity: 'error' }]);
  });
});
