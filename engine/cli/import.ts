import { importTikzCd } from '../export/tikz-import.ts';
import { LIMITS } from '../language/limits.ts';
import { msToWorksheet } from '../language/ms.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { parseInput, readInput } from './input.ts';
import { print } from './output.ts';

export type ImportFlags = Readonly<{ from?: 'tikz-cd' | 'ms' }>;

export async function importCommand(file: string, { from }: ImportFlags): Promise<ExitCode> {
  const isMs = from ? from === 'ms' : /\.ms$/i.test(file);
  const input = readInput(file, isMs ? LIMITS.msCharacters : LIMITS.worksheetCharacters);
  const { source } = parseInput(input, isMs ? msToWorksheet : importTikzCd);
  if (source === undefined) return EXIT.badInput;
  await print([source]);
  return EXIT.success;
}
