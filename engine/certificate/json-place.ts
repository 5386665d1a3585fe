import { visit, type JSONPath, type JSONVisitor } from 'jsonc-parser';
import type { Span } from '../language/diagnostic.ts';

/** Walks the text until the visitor calls `stop`. Nesting too deep to follow also ends the walk. */
function walk(json: string, visitorFor: (stop: () => never) => JSONVisitor): void {
  const stop = (): never => {
    throw new RangeError('stopped');
  };
  try {
    visit(json, visitorFor(stop), { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** Where a text first stops being JSON. */
export function placeOfSyntaxError(json: string): Span {
  let span = { start: 0, end: 0 };
  walk(json, (stop) => ({
    onError(_code, start, length) {
      span = { start, end: start + length };
      stop();
    },
  }));
  return span;
}

/** The first token of the value at this path or, if it is missing, of the nearest value around. */
export function placeOfValue(json: string, path: readonly PropertyKey[]): Span {
  let span = { start: 0, end: 0 };
  walk(json, (stop) => {
    const enter = (start: number, length: number, here: JSONPath): boolean => {
      if (!here.every((key, depth) => key === path[depth])) return false;
      span = { start, end: start + length };
      return here.length === path.length ? stop() : true;
    };
    const onBegin: JSONVisitor['onArrayBegin'] = (start, length, _line, _column, here) =>
      enter(start, length, here());
    return {
      onObjectBegin: onBegin,
      onArrayBegin: onBegin,
      // Without these the parser never comes out of a value that it was told to skip.
      onObjectEnd: () => {},
      onArrayEnd: () => {},
      onLiteralValue: (_value, start, length, _line, _column, here) =>
        void enter(start, length, here()),
    };
  });
  return span;
}
