import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { nextDiagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { completeSymbol, completeWord } from './completion.ts';
import { verdictGutter } from './gutter.ts';
import { highlighting } from './highlighting.ts';
import { nameHover } from './hover.ts';
import { readingField } from './reading-field.ts';
import { symbolInput } from './symbols.ts';
import { editorTheme } from './theme.ts';

const PLACEHOLDER = 'Write a theorem here, one statement a line';

const SEARCH_PHRASES = {
  next: 'Next',
  previous: 'Previous',
  replace: 'Replace',
  'replace all': 'Replace all',
  'match case': 'Match case',
  'by word': 'Whole words',
};

export const EDITOR_KEYS = [
  { keys: 'Ctrl+Space', action: 'Complete a name or property' },
  { keys: 'Tab', action: 'Accept the completion' },
  { keys: '\\', action: 'Type a symbol, as \\alpha or \\dagger' },
  { keys: 'F8', action: 'Go to the next error' },
  { keys: 'Mod+F', action: 'Find and replace' },
  { keys: 'Mod+/', action: 'Turn a line into a comment' },
  { keys: 'Alt+↑', action: 'Move a line up' },
  { keys: 'Alt+↓', action: 'Move a line down' },
];

export function editorExtensions(runLine: (line: number) => void): Extension {
  return [
    history(),
    readingField,
    highlighting,
    lineNumbers(),
    verdictGutter(runLine),
    drawSelection(),
    highlightActiveLine(),
    highlightSpecialChars(),
    bracketMatching(),
    search({ top: true, caseSensitive: true }),
    EditorState.phrases.of(SEARCH_PHRASES),
    symbolInput,
    nameHover,
    autocompletion({ override: [completeSymbol, completeWord], icons: false }),
    placeholder(PLACEHOLDER),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Worksheet text', tabindex: '0' }),
    EditorState.languageData.of(() => [{ commentTokens: { line: '#' } }]),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'F8', run: nextDiagnostic },
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
    ]),
    editorTheme,
  ];
}
