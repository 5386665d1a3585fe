import { hoverTooltip } from '@codemirror/view';
import type { Occurrence, OutlineStatement } from '../../engine/language/outline.ts';
import { PROPERTIES } from '../../engine/language/vocabulary.ts';
import type { Reading } from '../background/reading.ts';
import { typeset } from '../ui/typeset.ts';
import { readingField } from './reading-field.ts';

/** The statement that declares each kind of name. */
const DECLARED_BY: Partial<Record<Occurrence['kind'], OutlineStatement['kind']>> = {
  operator: 'arrows',
  let: 'let',
  ideal: 'ideal',
  property: 'define',
};

/** Pointing at a name shows its declaration, or what the built-in property means. */
export const nameHover = hoverTooltip((view, offset) => {
  const shown = view.state.field(readingField);
  if (!shown?.unread.empty) return null;
  const { reading } = shown;
  const occurrence = reading.analysis.outline.occurrences.find(
    ({ span }) => span.start <= offset && offset <= span.end,
  );
  const dom = occurrence && explain(occurrence, reading);
  if (!dom) return null;
  dom.className = 'explanation';
  const { start, end } = occurrence.span;
  return { pos: start, end, above: true, create: () => ({ dom }) };
});

function explain(occurrence: Occurrence, reading: Reading): HTMLElement | undefined {
  const dom = document.createElement('div');
  const latex = declarationOf(occurrence, reading)?.latex;
  const builtIn = PROPERTIES.find(({ name }) => name === occurrence.name.toLowerCase());
  if (latex) typeset(dom, latex);
  else if (occurrence.kind === 'property' && builtIn) dom.textContent = builtIn.summary;
  else return undefined;
  return dom;
}

function declarationOf({ kind, name }: Occurrence, reading: Reading): OutlineStatement | undefined {
  const { statements, occurrences } = reading.analysis.outline;
  return statements.find((statement) => {
    if (statement.kind !== DECLARED_BY[kind]) return false;
    if (statement.kind === 'arrows') return statement.names.some((other) => other.name === name);
    const inside = occurrences.filter(
      ({ span }) => statement.span.start <= span.start && span.end <= statement.span.end,
    );
    return inside.toSorted((a, b) => a.span.start - b.span.start).at(0)?.name === name;
  });
}
