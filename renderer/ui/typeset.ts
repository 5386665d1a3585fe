import katex from 'katex';
import 'katex/contrib/copy-tex';

/** More would hold the page up, and nobody reads it on a screen. */
const MAX_CHARACTERS = 4000;

/** Fills an element with a formula. What it underlines shows as marked, and is copied as it is. */
export function typeset(element: HTMLElement, latex: string | undefined, plain = latex): void {
  if (latex === undefined) return showPlain(element, plain);
  try {
    katex.render(shortened(latex), element, {
      strict: false,
      macros: { '\\underline': '\\htmlClass{marked}{#1}' },
      trust: ({ command }) => command === '\\htmlClass',
    });
  } catch {
    showPlain(element, plain);
  }
}

/** Cut at a sign if there is one in reach, else between two factors. */
function shortened(latex: string): string {
  if (latex.length <= MAX_CHARACTERS) return latex;
  const start = latex.slice(0, MAX_CHARACTERS);
  const kept = /^.* [+-] /s.exec(start) ?? /^.* /s.exec(start);
  return `${kept?.[0] ?? ''}\\cdots`;
}

function showPlain(element: HTMLElement, text = ''): void {
  const code = document.createElement('code');
  code.textContent = text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)} …` : text;
  element.replaceChildren(code);
}
