import type { Result } from '../../engine/certificate/result.ts';
import { exportWorksheet, type ExportFormat } from '../../engine/export/formats.ts';
import { importTikzCd } from '../../engine/export/tikz-import.ts';
import { analyse } from '../../engine/language/analyse.ts';
import { importFile } from './importing.ts';
import { chainOf, closeProof, openProof } from './proofs.ts';
import { read, type Reading } from './reading.ts';
import { pack } from './transfer.ts';

/** The page's own work whose cost depends on the user's input. Inputs and outputs are plain data. */
const CHORES = {
  read: timedRead,
  openProof,
  chainOf,
  closeProof,
  importFile,
  importTikzCd,
  export: exportSource,
};

export type Chores = typeof CHORES;

export type Order = Readonly<{ name: keyof Chores; inputs: readonly unknown[] }>;

export type Outcome = Readonly<{ output: unknown } | { failure: string }>;

export function carryOut({ name, inputs }: Order): Outcome {
  try {
    return { output: Reflect.apply(CHORES[name], undefined, inputs) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

function timedRead(source: string): { packed: Reading; milliseconds: number } {
  const start = performance.now();
  const packed = pack(read(source));
  return { packed, milliseconds: performance.now() - start };
}

function exportSource(
  format: ExportFormat,
  source: string,
  results: readonly Result[],
): ReturnType<typeof exportWorksheet> {
  const { worksheet } = analyse(source);
  if (!worksheet) return { reason: 'The worksheet has errors. Correct them, then export.' };
  return exportWorksheet(format, worksheet, results);
}
