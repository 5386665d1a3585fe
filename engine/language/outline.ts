import type { Span } from './diagnostic.ts';

export type NameAt = Readonly<{ name: string; span: Span }>;

export type Point = Readonly<{ x: number; y: number }>;

/** A statement's span covers its continuation lines and leaves out a final comment. */
export type OutlineStatement = Readonly<{ line: number; span: Span }> &
  Readonly<
    | { kind: 'arrows'; names: readonly NameAt[]; from: NameAt; to: NameAt }
    | { kind: 'operators'; names: readonly NameAt[] }
    /** `at.span` covers the bracketed pair. */
    | { kind: 'space'; name: NameAt; at?: Point & Readonly<{ span: Span }> }
    | { kind: 'assume' | 'prove' | 'compute' | 'let' | 'define' | 'ideal' | 'other' }
  > &
  /** The statement as written, for KaTeX and LaTeX math mode. Absent where it does not parse. */
  Readonly<{ latex?: string }>;

/** Each occurrence of a name, declarations and the parts of a split `AXB` included. */
export type Occurrence = NameAt &
  Readonly<{ kind: 'operator' | 'space' | 'let' | 'variable' | 'ideal' | 'property' }>;

/** A product as written, and its factors in written order by arrow name (`A`, `A^*`, `A^+`). */
export type WrittenPath = Readonly<{ span: Span; arrows: readonly string[] }>;

export type TokenKind =
  'keyword' | 'property' | 'name' | 'number' | 'mark' | 'relation' | 'bracket' | 'text' | 'comment';

/** What an editor needs to know of a text, with or without errors in it. */
export type Outline = Readonly<{
  statements: readonly OutlineStatement[];
  occurrences: readonly Occurrence[];
  paths: readonly WrittenPath[];
  tokens: readonly Readonly<{ kind: TokenKind; span: Span }>[];
}>;
