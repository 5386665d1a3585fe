import { expect, it } from 'vitest';
import { decodeText } from './decode.ts';

const TEXT = 'title Löwner’s lemma\nprove A† – B = 0\n';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0) ?? 0).buffer);

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 with a mark', utf16(`\uFEFF${TEXT}`)],
  ['big-endian UTF-16 with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['big-endian UTF-16 without a mark', utf16(TEXT).swap16()],
  ['UTF-32', utf32(`\uFEFF${TEXT}`)],
  ['big-endian UTF-32', utf32(`\uFEFF${TEXT}`).swap32()],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, diagnostics: [] });
});

it('decodes Windows-1252, and says that it guessed', () => {
  const { text, diagnostics } = decodeText(
    Buffer.from('title L\xF6wner\x92s lemma\nprove A\x86 \x96 B = 0\n', 'latin1'),
  );
  expect(text).toBe(TEXT);
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 1, column: 8 }]);
});

it.each([
  ['UTF-16 that is cut short', utf16('\uFEFFa\nbc').subarray(0, -1), 'not valid UTF-16LE'],
  [
    'a stray byte after a UTF-8 mark',
    Buffer.from([0xef, 0xbb, 0xbf, 97, 10, 98, 0xff]),
    'not valid UTF-8',
  ],
  ['a binary file', Buffer.from('some text\nb\0 and more text'), 'not a text file'],
])('refuses %s at its place', (_, bytes, message) => {
  expect(decodeText(bytes).diagnostics).toMatchObject([
    { severity: 'error', line: 2, column: 2, message: expect.stringContaining(message) },
  ]);
});
