import { scanName } from '../../language/syntax/names.ts';
import { isName } from '../../language/vocabulary.ts';

const LONGEST_LABEL = 400;
const COLOUR = /\\(?:textcolor|color)\s*\{[^{}]*\}/g;
const FONT = /\\(?:math(?:cal|scr|bb|bf|rm|sf|it|frak)|text|operatorname|boldsymbol)\b/g;
const MARKS = /(?:\^(?:\*|\+|-1|\\#|\\(?:ast|dagger|sharp)))+$/;

/** Without colours, fonts, braces and dollar signs. */
function bare(label: string): string {
  return label
    .replace(COLOUR, '')
    .replace(FONT, '')
    .replace(/\^\s*\{?\\prime\b/g, "'")
    .replace(/\\_/g, '_')
    .replace(/(\\[A-Za-z]+)\}+(?=[A-Za-z])/g, '$1 ')
    .replace(/[{}$]/g, '')
    .trim();
}

/** The name that a label spells, as a worksheet reads it: `\alpha_{1}` is `α_1`. */
export function nameIn(label: string): string | undefined {
  if (label.length > LONGEST_LABEL) return undefined;
  const written = bare(label);
  const scanned = scanName(written, 0);
  return scanned?.end === written.length && isName(scanned.name) ? scanned.name : undefined;
}

/** For `A^*`, `A^\dagger` or `A^{-1}`: the name A. */
export function markedNameIn(label: string): string | undefined {
  if (label.length > LONGEST_LABEL) return undefined;
  const written = bare(label);
  return MARKS.test(written) ? nameIn(written.replace(MARKS, '')) : undefined;
}

/** A bullet stands for a space that has no name. */
export function isAnonymous(label: string): boolean {
  return label.length <= LONGEST_LABEL && /^(?:\\(?:bullet|cdot|circ)|•|)$/.test(bare(label));
}
