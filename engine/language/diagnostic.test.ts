import { expect, it } from 'vitest';
import { diagnosticAt, formatDiagnostic } from './diagnostic.ts';

function formatted(source: string, marked: string, severity?: 'warning'): string[] {
  const start = source.indexOf(marked);
  const diagnostic = diagnosticAt(source, { start, end: start + marked.length }, 'Look.', severity);
  return formatDiagnostic('a.cof', source, diagnostic).split('\n');
}

it('shows the place, the line and carets, after any kind of line end', () => {
  expect(formatted('one\r\ntwo\r\tab XY\nlast', 'XY')).toEqual([
    'a.cof:3:5: Look.',
    '   ab XY',
    '      ^^',
  ]);
});

it('marks a warning, and does not count a byte-order mark', () => {
  expect(formatted('\uFEFFab', 'b', 'warning')).toEqual([
    'a.cof:1:2: warning: Look.',
    '  ab',
    '   ^',
  ]);
});

it('shows only a part of a long line, and no control character', () => {
  const [, line, carets] = formatted(`${'a'.repeat(5000)}\x1BX${'a'.repeat(5000)}`, 'X');
  expect(line).toMatch(/^ {2}…a{59}\uFFFDXa{59}…$/);
  expect(carets.indexOf('^')).toBe(line.indexOf('X'));
});
