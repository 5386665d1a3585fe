/** UTF-16 offsets into the text as it was given; `end` is exclusive. */
export type Span = Readonly<{ start: number; end: number }>;

export type TextEdit = Readonly<{ span: Span; insert: string }>;

export type QuickFix = Readonly<{ title: string; edits: readonly TextEdit[] }>;

/** `line` and `column` count from 1 and locate the start of `span`. */
export type Diagnostic = Readonly<{
  severity: 'error' | 'warning';
  message: string;
  span: Span;
  line: number;
  column: number;
  fixes?: readonly QuickFix[];
  /** For a type error: the two spaces that should have been one. */
  mismatch?: readonly [string, string];
}>;
