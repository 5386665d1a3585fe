import { fieldOf, type Field } from '../../algebra/field.ts';
import type { Signature, Space } from '../../algebra/quiver.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import type { NameAt } from '../outline.ts';
import { Exhausted, type Report } from '../report.ts';
import { statementsOf } from '../syntax/tree.ts';
import type { FormulaSyntax, StarReading, Statement, StatementOf } from '../syntax/tree.ts';
import { PROPERTIES } from '../vocabulary.ts';
import type { Setting } from '../worksheet.ts';

/** All that a worksheet names or chooses. It is collected first, as the order of lines is free. */
export type Declarations = Readonly<{
  title?: string;
  field: Field;
  setting: Setting;
  star?: StarReading;
  spaces: ReadonlyMap<string, Space>;
  operators: ReadonlyMap<string, Signature>;
  lets: ReadonlyMap<string, StatementOf<'let'>>;
  /** By name in lower case. */
  properties: ReadonlyMap<string, StatementOf<'define'>>;
  ideals: ReadonlyMap<string, StatementOf<'ideal'>>;
  /** Names that a statement with a syntax error may have meant to declare. */
  doubtful: ReadonlySet<string>;
}>;

export const ASSUMPTIONS = 'assumptions';

/** The line that makes a choice. It may be repeated, and not contradicted. */
function choice<Line extends StatementOf<'title' | 'setting' | 'star' | 'field'>>(
  lines: readonly Line[],
  report: Report,
): Line | undefined {
  for (const { kind, span } of lines.filter(({ value }) => value !== lines[0].value)) {
    report.error(span, `Line ${lines[0].line} already gives a different ${kind} line.`);
  }
  return lines[0];
}

function readChoices(
  statements: readonly Statement[],
  report: Report,
): Pick<Declarations, 'title' | 'field' | 'setting' | 'star'> {
  const field = fieldOf(choice(statementsOf(statements, 'field'), report)?.value ?? 0);
  const setting = choice(statementsOf(statements, 'setting'), report);
  if (field.characteristic > 0 && setting && setting.value !== 'ring') {
    const message = `setting ${setting.value} is over the complex numbers. GF(${field.characteristic}) needs setting ring.`;
    report.error(setting.span, message);
  }
  return {
    title: choice(statementsOf(statements, 'title'), report)?.value || undefined,
    field,
    setting: setting?.value ?? (field.characteristic > 0 ? 'ring' : 'hilbert'),
    star: choice(statementsOf(statements, 'star'), report)?.value,
  };
}

function spacesInFormula(formula: FormulaSyntax | undefined): NameAt[] {
  if (formula?.kind === 'and') return formula.formulas.flatMap(spacesInFormula);
  if (formula?.kind !== 'exists') return [];
  const named = formula.binders.flatMap(({ type }) => (type ? [type.from, type.to] : []));
  return named.concat(spacesInFormula(formula.body));
}

/** The spaces that a statement names in the types of an `exists`. */
export function boundSpaces(statement: Statement): NameAt[] {
  if (statement.kind === 'assume' || statement.kind === 'define') {
    return spacesInFormula(statement.formula);
  }
  if (statement.kind !== 'prove') return [];
  return [statement.premise?.formula, statement.conclusion].flatMap(spacesInFormula);
}

export function declaredSpaces(statement: Statement): NameAt[] {
  if (statement.kind === 'arrows') return [statement.from, statement.to];
  if (statement.kind === 'operators') return [{ name: '', span: statement.span }];
  return statement.kind === 'space' ? [statement.name] : [];
}

class Collector {
  readonly spaces = new Map<string, Space>();
  readonly operators = new Map<string, Signature>();
  readonly lets = new Map<string, StatementOf<'let'>>();
  readonly properties = new Map<string, StatementOf<'define'>>();
  readonly ideals = new Map<string, StatementOf<'ideal'>>();
  private readonly spellings = new Map<string, string>();
  /** Operators and `let` names share their names. */
  private readonly lines = new Map<string, number>();
  private readonly report: Report;

  constructor(report: Report) {
    this.report = report;
  }

  addSpace({ name, span }: NameAt): void {
    if (this.spaces.has(name)) return;
    if (this.spaces.size >= LIMITS.spaces) {
      throw new Exhausted(span, `A worksheet has at most ${formatLimit(LIMITS.spaces)} spaces.`);
    }
    const similar = this.spellings.get(name.replaceAll('_', ''));
    if (similar) this.report.warn(span, `${name} and ${similar} are two different spaces.`);
    this.spellings.set(name.replaceAll('_', ''), name);
    this.spaces.set(name, this.spaces.size);
  }

  addBoundSpace(space: NameAt): void {
    if (this.spaces.has(space.name)) return;
    const message = `No declaration names ${space.name}. It is a new, arbitrary space: exists does not choose it.`;
    this.report.warn(space.span, message);
    this.addSpace(space);
  }

  add(statement: Statement): void {
    const [from, to = from] = declaredSpaces(statement).map((space) => {
      this.addSpace(space);
      return this.spaces.get(space.name) ?? 0;
    });
    switch (statement.kind) {
      case 'arrows':
      case 'operators':
        for (const name of statement.names) this.addOperator(name, { from, to }, statement.line);
        break;
      case 'let':
        if (this.claim(statement.name, statement.line))
          this.lets.set(statement.name.name, statement);
        break;
      case 'define':
        return this.addProperty(statement);
      case 'ideal':
        return this.addIdeal(statement);
    }
  }

  private claim(name: NameAt, line: number): boolean {
    const earlier = this.lines.get(name.name);
    if (earlier === undefined) this.lines.set(name.name, line);
    else this.refuseRepeat(name, earlier);
    return earlier === undefined;
  }

  private refuseRepeat({ name, span }: NameAt, line: number): void {
    this.report.error(span, `${name} is already declared in line ${line}.`);
  }

  private addOperator(name: NameAt, signature: Signature, line: number): void {
    if (this.operators.size >= LIMITS.operators) {
      const message = `A worksheet has at most ${formatLimit(LIMITS.operators)} operators.`;
      throw new Exhausted(name.span, message);
    }
    if (this.claim(name, line)) this.operators.set(name.name, signature);
  }

  private addProperty(statement: StatementOf<'define'>): void {
    const { name } = statement;
    const key = name.name.toLowerCase();
    const earlier = this.properties.get(key);
    if (PROPERTIES.some((property) => property.name === key)) {
      this.report.error(name.span, `${key} is a built-in property. Give yours another name.`);
    } else if (earlier) {
      this.refuseRepeat(name, earlier.line);
    } else {
      this.properties.set(key, statement);
    }
  }

  private addIdeal(statement: StatementOf<'ideal'>): void {
    const { name } = statement;
    const earlier = this.ideals.get(name.name);
    if (name.name.toLowerCase() === ASSUMPTIONS) {
      this.report.error(
        name.span,
        'assumptions already names the ideal of the assumed identities.',
      );
    } else if (earlier) {
      this.refuseRepeat(name, earlier.line);
    } else {
      this.ideals.set(name.name, statement);
    }
  }
}

export function collectDeclarations(
  statements: readonly Statement[],
  report: Report,
): Declarations {
  const collector = new Collector(report);
  report.attempt(() => {
    for (const statement of statements) collector.add(statement);
    for (const space of statements.flatMap(boundSpaces)) collector.addBoundSpace(space);
  });
  const { spaces, operators, lets, properties, ideals } = collector;
  const needsSpace = statements.some(({ kind }) => ['assume', 'prove', 'compute'].includes(kind));
  if (spaces.size === 0 && needsSpace) spaces.set('', 0);
  const doubtful = new Set(statementsOf(statements, 'unreadable').flatMap(({ names }) => names));
  return {
    ...readChoices(statements, report),
    spaces,
    operators,
    lets,
    properties,
    ideals,
    doubtful,
  };
}
