import { fieldOf, isCharacteristic, type Field } from '../algebra/field.ts';
import { deglex, type Order } from '../algebra/order.ts';
import { isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import { freeQuiver, type Quiver } from '../algebra/quiver.ts';
import type { Letter } from '../algebra/word.ts';
import type { Diagnostic } from './diagnostic.ts';
import { formatLimit, LIMITS } from './limits.ts';
import { PolynomialReader, refuseTooManyTerms } from './ms/polynomials.ts';
import { Scanner } from './ms/scanner.ts';
import { systemToWorksheet } from './ms/worksheet.ts';
import { clip, Report, SourceError } from './report.ts';

/** The generators are nonzero, and in the order of the file. */
export type MsSystem = Readonly<{
  field: Field;
  quiver: Quiver;
  order: Order;
  generators: readonly Polynomial[];
}>;

/** `characteristic` replaces the one in the file. */
export type MsOptions = Readonly<{ characteristic?: number }>;

type Variables = Readonly<{ letters: ReadonlyMap<string, Letter>; blocks: readonly number[] }>;

function readVariables(scanner: Scanner): Variables {
  const letters = new Map<string, Letter>();
  const blocks: number[] = [];
  do {
    const start = scanner.position;
    const block = blocks.length === 0 ? 0 : blocks[blocks.length - 1] + Number(scanner.isOnNewLine);
    const name = scanner.name();
    if (name === undefined)
      throw scanner.unexpected('a variable', 'The first line lists the variables, as in x,y,z.');
    if (letters.has(name))
      throw new SourceError(scanner.since(start), `The variable ${clip(name)} is listed twice.`);
    if (letters.size >= LIMITS.letters) {
      throw new SourceError(
        scanner.since(start),
        `A .ms file has at most ${formatLimit(LIMITS.letters)} variables.`,
      );
    }
    letters.set(name, letters.size);
    blocks.push(block);
  } while (scanner.accept(',') && !(scanner.isOnNewLine && scanner.atNumber));
  endLine(scanner, 'a comma between the variables');
  return { letters, blocks };
}

function endLine(scanner: Scanner, expected: string): void {
  for (const sign of ',;.') if (!scanner.isOnNewLine) scanner.accept(sign);
  if (!scanner.isOnNewLine && !scanner.atEnd) throw scanner.unexpected(expected);
}

function readField(scanner: Scanner, options: MsOptions): Field {
  const start = scanner.position;
  const digits = scanner.number();
  if (digits === undefined)
    throw scanner.unexpected('a line with the characteristic, 0 or a prime');
  const span = scanner.since(start);
  endLine(scanner, 'the characteristic alone on its line');
  const characteristic = options.characteristic ?? (digits.includes('.') ? NaN : Number(digits));
  if (Number.isInteger(characteristic) && isCharacteristic(characteristic))
    return fieldOf(characteristic);
  const shown = clip(String(options.characteristic ?? digits));
  throw new SourceError(
    span,
    `The characteristic must be 0 or a prime below 2^31, and ${shown} is neither.`,
  );
}

function readGenerator(scanner: Scanner, reader: PolynomialReader): Polynomial {
  const polynomial = reader.polynomial();
  const hasFullStop = scanner.accept(';') || scanner.accept('.');
  if (scanner.atEnd || scanner.sign === ',') return polynomial;
  if (!hasFullStop && !scanner.isOnNewLine) throw scanner.unexpected('*, +, - or a comma');
  const message = 'Put a comma after this polynomial, or else a sign before the next term.';
  throw new SourceError(scanner.since(scanner.lastEnd), message);
}

function readSystem(report: Report, options: MsOptions): MsSystem {
  const limit = LIMITS.msCharacters;
  if (report.source.length > limit) {
    throw new SourceError(
      { start: limit, end: limit },
      `A .ms file has at most ${formatLimit(limit)} characters.`,
    );
  }
  const scanner = new Scanner(report.source);
  const { letters, blocks } = readVariables(scanner);
  const field = readField(scanner, options);
  refuseTooManyTerms(scanner);
  const reader = new PolynomialReader(scanner, field, letters);
  const generators: Polynomial[] = [];
  while (!scanner.atEnd && !report.isFull) {
    if (scanner.accept(',')) continue;
    const polynomial = report.attempt(() => readGenerator(scanner, reader));
    if (!polynomial) scanner.skipToComma();
    else if (!isZeroPolynomial(polynomial)) generators.push(polynomial);
  }
  return {
    field,
    quiver: freeQuiver([...letters.keys()]),
    order: { ...deglex(letters.size), blocks },
    generators,
  };
}

/** Reads the input format of f4ncgb and msolve. `system` is present exactly if there is no error. */
export function readMs(
  text: string,
  options: MsOptions = {},
): Readonly<{ system?: MsSystem; diagnostics: readonly Diagnostic[] }> {
  const report = new Report(text);
  const system = report.attempt(() => readSystem(report, options));
  const { diagnostics } = report;
  return report.errorCount === 0 ? { system, diagnostics } : { diagnostics };
}

/** A worksheet that computes the basis of a `.ms` file. */
export function msToWorksheet(
  text: string,
): Readonly<{ source?: string; diagnostics: readonly Diagnostic[] }> {
  const { system, diagnostics } = readMs(text);
  return system ? { source: systemToWorksheet(system), diagnostics } : { diagnostics };
}
