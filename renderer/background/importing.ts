import { importTikzCd } from '../../engine/export/tikz-import.ts';
import { analyse } from '../../engine/language/analyse.ts';
import { decodeText } from '../../engine/language/decode.ts';
import type { Diagnostic } from '../../engine/language/diagnostic.ts';
import { LIMITS } from '../../engine/language/limits.ts';
import { msToWorksheet } from '../../engine/language/ms.ts';

/** Without `source` the file could not be read, and the diagnostics say why. */
export type Imported = Readonly<{ source?: string; diagnostics: readonly Diagnostic[] }>;

function holdsTikzCd(text: string): boolean {
  return /^[^#%\n]*\\begin\s*\{tikzcd\}/m.test(text);
}

/** Worksheet text from a `.cof`, `.ms` or tikz-cd file. */
export function importFile(name: string, bytes: Uint8Array): Imported {
  const { text, diagnostics } = decodeText(bytes);
  if (diagnostics.some(({ severity }) => severity === 'error')) return { diagnostics };
  const imported = importText(name, text);
  const { source = '' } = imported;
  if (source.length > LIMITS.worksheetCharacters)
    return { diagnostics: analyse(source).diagnostics };
  return { source: imported.source, diagnostics: [...diagnostics, ...imported.diagnostics] };
}

function importText(name: string, text: string): Imported {
  if (/\.cof$/i.test(name)) return { source: text, diagnostics: [] };
  if (/\.ms$/i.test(name)) return msToWorksheet(text);
  if (/\.(tex|tikz)$/i.test(name) || holdsTikzCd(text)) return importTikzCd(text);
  return { source: text, diagnostics: [] };
}
