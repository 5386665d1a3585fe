import { EditorView } from '@codemirror/view';

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(${colour}) ${percent}%, transparent)`;

const underline = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy var(${colour}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '4px',
});

const control = {
  background: 'var(--surface-raised)',
  border: '1px solid var(--border)',
  borderRadius: '5px',
  color: 'var(--text)',
  fontSize: '12px',
};

/** Every colour is one of the page's variables, so one theme serves both schemes. */
export const editorTheme = EditorView.theme({
  '&': { height: '100%', fontSize: '13.5px', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--font-mono)',
    fontVariantLigatures: 'none',
    lineHeight: '22px',
  },
  '.cm-content': { padding: '14px 0' },
  // A line that wraps hangs, so that its rest does not look like a statement.
  '.cm-line': { padding: '0 14px 0 calc(4px + 4ch)', textIndent: '-4ch' },
  '.cm-cursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: tint('--text', 3) },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground':
    { background: tint('--accent', 18) },
  '&.cm-focused .cm-matchingBracket': { background: tint('--accent', 16) },
  '.cm-searchMatch, .cm-searchMatch-selected': { background: tint('--warn', 25) },
  '.cm-placeholder': { textIndent: '0', color: 'var(--text-muted)', fontStyle: 'italic' },

  '.cm-gutters': { background: 'var(--surface)', border: 'none', color: 'var(--text-muted)' },
  '.cm-lineNumbers .cm-gutterElement': { fontSize: '11.5px', minWidth: '34px' },
  '.verdicts': { width: '26px' },
  '.verdicts span': { display: 'grid', placeItems: 'center', height: '22px', cursor: 'pointer' },

  '.token-keyword': { color: 'var(--syntax-keyword)', fontWeight: '600' },
  '.token-property': { color: 'var(--syntax-property)' },
  '.token-number': { color: 'var(--syntax-number)' },
  '.token-mark': { color: 'var(--syntax-mark)' },
  '.token-text': { fontWeight: '600' },
  '.token-relation, .token-bracket, .token-comment': { color: 'var(--text-muted)' },

  '.cm-lintRange-error': underline('--bad'),
  '.cm-lintRange-warning': underline('--warn'),
  '.cm-diagnostic': { padding: '8px 12px', maxWidth: '440px' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--bad)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warn)' },
  '.cm-diagnosticText': { display: 'block' },
  '.cm-diagnosticAction': { ...control, margin: '6px 6px 0 0', padding: '3px 8px' },

  '.cm-tooltip': {
    ...control,
    borderRadius: 'var(--radius)',
    boxShadow: 'var(--shadow)',
    font: '13px/1.45 var(--font-ui)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--font-mono)', padding: '4px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 8px', borderRadius: '4px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--text)',
  },
  '.explanation': { padding: '5px 10px', maxWidth: '440px' },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700' },
  '.cm-completionDetail': {
    color: 'var(--text-muted)',
    fontStyle: 'normal',
    margin: '0',
    whiteSpace: 'pre',
  },
  '.cm-tooltip.cm-completionInfo': { padding: '6px 10px', margin: '0 4px', maxWidth: '280px' },

  '.cm-panels': { background: 'var(--background)', color: 'var(--text)' },
  '.cm-panels-top': { borderBottom: '1px solid var(--border)' },
  '.cm-textfield, .cm-button': control,
  '.cm-panel.cm-search': { padding: '6px 32px 6px 12px' },
  '.cm-panel.cm-search label': { fontSize: '12px', accentColor: 'var(--accent)' },
  '.cm-panel.cm-search input[type=checkbox]': { verticalAlign: 'middle', marginRight: '4px' },
  // The editor has one selection, and its users do not write regular expressions.
  '.cm-search [name=select], .cm-search label:has([name=re])': { display: 'none' },
  '.cm-panel.cm-search [name=close]': {
    color: 'var(--text)',
    padding: '6px 10px',
    fontSize: '16px',
  },
});
