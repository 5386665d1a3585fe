import { CompletionContext } from '@codemirror/autocomplete';
import { ChangeSet, EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { read } from '../background/reading.ts';
import { completeWord } from './completion.ts';
import { readingField } from './reading-field.ts';

/** What opens unasked at the end of the text. */
function offeredAfter(doc: string): string[] {
  const shown = { reading: read(doc), unread: ChangeSet.empty(doc.length) };
  const state = EditorState.create({ doc, extensions: readingField.init(() => shown) });
  const result = completeWord(new CompletionContext(state, doc.length, false));
  return result?.options.map(({ label }) => label) ?? [];
}

test('a property or a keyword is offered after two letters', () => {
  expect(offeredAfter('operators a, s\nassume iso')).toEqual(['isometry']);
  expect(offeredAfter('operators a, s\nas')).toContain('assume');
});

test('a product that starts like a keyword opens no list for Enter to accept', () => {
  expect(offeredAfter('operators a, b, x, y\nassume ax = by')).toEqual([]);
});
