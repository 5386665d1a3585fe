import { formatLimit, LIMITS } from '../limits.ts';
import { Exhausted, replacement, SourceError } from '../report.ts';
import { tooDeep } from '../syntax/cursor.ts';
import type { OrderItem, Place, Statement, StatementOf } from '../syntax/tree.ts';
import type { Expression, Formula } from '../worksheet.ts';
import { Pending, type Context } from './context.ts';
import { boundSpaces, declaredSpaces } from './declarations.ts';
import { Expressions } from './expressions.ts';
import { Formulas, refuseRepeatedNames } from './formulas.ts';
import {
  Procedures,
  type Generator,
  type IdealReference,
  type TypedProcedure,
} from './procedures.ts';
import { TOP_SCOPE, type Binding } from './scope.ts';
import { reportUndeclared } from './undeclared.ts';

export type TypedAssumption = Place & Readonly<{ formula: Formula }>;

/** A direction of a goal, before its translation. */
export type Inference = Readonly<{ premise?: Formula; conclusion: Formula }>;

export type TypedGoal = Place & Readonly<{ kind: 'prove'; directions: readonly Inference[] }>;

export type TypedComputation = Place &
  Readonly<{ kind: 'compute'; procedure: TypedProcedure; maxDegree?: number; byTags: boolean }>;

export type TypedOrder = readonly (Omit<OrderItem, 'letter'> & Readonly<{ letter: Expression }>)[];

/** The statements that have a meaning of their own. It is whole only if there was no error. */
export type TypedWorksheet = {
  readonly assumptions: TypedAssumption[];
  readonly tasks: (TypedGoal | TypedComputation)[];
  readonly generators: Map<string, readonly Generator[]>;
  order?: TypedOrder;
  /** Whether they use an adjoint, a Moore–Penrose inverse or a property built on one. */
  hasAdjoint: boolean;
};

class StatementChecker {
  readonly typed: TypedWorksheet = {
    assumptions: [],
    tasks: [],
    generators: new Map(),
    hasAdjoint: false,
  };
  private readonly context: Context;
  private readonly expressions: Expressions;
  private readonly formulas: Formulas;
  private readonly procedures: Procedures;

  constructor(context: Context) {
    this.context = context;
    this.expressions = new Expressions(context);
    this.formulas = new Formulas(context, this.expressions);
    this.procedures = new Procedures(context, this.expressions);
  }

  /** A new declaration would go at `anchor`. */
  check(statement: Statement, anchor: Statement): void {
    const { context } = this;
    const { report } = context;
    const errors = report.errorCount;
    context.pending = new Pending();
    context.budget.place = statement.span;
    report.attempt(() => this.read(statement));
    report.attempt(() => reportUndeclared(context, anchor));
    // A `let` or a definition takes its spaces from each use, and counts only there.
    const standsAlone = statement.kind !== 'let' && statement.kind !== 'define';
    const isSound = report.errorCount === errors && !context.pending.hasDoubtfulName;
    if (standsAlone && isSound) this.settle();
    this.typed.hasAdjoint ||= standsAlone && context.pending.hasAdjoint;
  }

  private read(statement: Statement): void {
    const { line, span } = statement;
    const { typed, expressions, formulas, procedures } = this;
    switch (statement.kind) {
      case 'let':
        expressions.read(statement.value, { ...TOP_SCOPE, expanding: [statement.name.name] });
        break;
      case 'define':
        return this.tryDefinition(statement);
      case 'assume':
        typed.assumptions.push({
          line,
          span,
          formula: formulas.read(statement.formula, TOP_SCOPE),
        });
        break;
      case 'prove':
        return this.addTask({ kind: 'prove', line, span, directions: this.directions(statement) });
      case 'compute':
        return this.addTask({ ...statement, procedure: procedures.procedure(statement) });
      case 'ideal':
        typed.generators.set(statement.name.name, procedures.generators(statement));
        break;
      case 'order':
        if (typed.order) throw new SourceError(span, 'A worksheet has one order line at most.');
        typed.order = statement.items.map((item) => ({
          ...item,
          letter: expressions.read(item.letter, TOP_SCOPE),
        }));
    }
  }

  private addTask(task: TypedGoal | TypedComputation): void {
    if (this.typed.tasks.push(task) <= LIMITS.tasks) return;
    const message = `A worksheet has at most ${formatLimit(LIMITS.tasks)} prove and compute lines.`;
    throw new Exhausted(task.span, message);
  }

  private tryDefinition({ name, parameters, formula }: StatementOf<'define'>): void {
    refuseRepeatedNames(parameters);
    for (const parameter of parameters) this.context.note(parameter, 'variable');
    const locals = new Map<string, Binding>(
      parameters.map(({ name }) => [name, { kind: 'anything' }]),
    );
    const expanding = [`${name.name.toLowerCase()}(…)`];
    this.formulas.read(formula, { ...TOP_SCOPE, locals, expanding, isTrial: true });
  }

  private directions(goal: StatementOf<'prove'>): Inference[] {
    const premise = goal.premise && this.formulas.read(goal.premise.formula, TOP_SCOPE);
    const conclusion = this.formulas.read(goal.conclusion, TOP_SCOPE);
    if (!premise) return [{ conclusion }];
    const converse = { premise: conclusion, conclusion: premise };
    return goal.premise?.connective === 'iff'
      ? [{ premise, conclusion }, converse]
      : [{ premise, conclusion }];
  }

  /** Gives each node its declared spaces. What stays unknown is an end of a 0, where any will do. */
  private settle(): void {
    const { pending, spaces, report } = this.context;
    const isUnknown = (space: number): boolean => spaces.nameOf(space) === undefined;
    const unfixed = spaces.names.length > 1 && pending.needed.find(({ space }) => isUnknown(space));
    if (unfixed) report.error(unfixed.span, unfixed.message);
    for (const node of pending.nodes) {
      node.from = isUnknown(node.from) ? 0 : spaces.find(node.from);
      node.to = isUnknown(node.to) ? 0 : spaces.find(node.to);
    }
  }
}

function noteDeclaredNames(context: Context, statement: Statement): void {
  for (const space of [...declaredSpaces(statement), ...boundSpaces(statement)]) {
    if (space.name !== '') context.note(space, 'space');
  }
  if (statement.kind === 'arrows' || statement.kind === 'operators') {
    for (const name of statement.names) context.note(name, 'operator');
  }
  if (statement.kind === 'let' || statement.kind === 'ideal')
    context.note(statement.name, statement.kind);
  if (statement.kind === 'define') context.note(statement.name, 'property');
}

function refuseMixedAdjoints({ firstMarks: { transpose, adjoint }, report }: Context): void {
  if (!transpose || !adjoint) return;
  const message =
    'This worksheet writes both ^T and another adjoint mark. There is only one involution, so use one mark for it.';
  report.error(transpose, message, { fixes: [replacement(transpose, '^*')] });
}

function refuseCircularIdeals({ generators }: TypedWorksheet, { report }: Context): void {
  const heights = new Map<string, number>();
  const heightOf = (
    { name, span }: Pick<IdealReference, 'name' | 'span'>,
    path: readonly string[],
  ): number => {
    if (path.includes(name))
      throw new SourceError(span, `The generators of ${name} lead back to ${name}.`);
    if (path.length + (heights.get(name) ?? 0) > LIMITS.nesting) throw tooDeep(span);
    let height = heights.get(name);
    if (height !== undefined) return height;
    heights.set(name, (height = 0));
    for (const generator of generators.get(name) ?? []) {
      if (generator.kind === 'ideal')
        height = Math.max(height, heightOf(generator, [...path, name]) + 1);
    }
    heights.set(name, height);
    return height;
  };
  for (const [name, list] of generators) {
    if (list.length > 0) report.attempt(() => heightOf({ name, span: list[0].span }, []));
  }
}

export function checkStatements(
  statements: readonly Statement[],
  context: Context,
): TypedWorksheet {
  const checker = new StatementChecker(context);
  const lastDeclaration = statements.findLast(
    ({ kind }) => kind === 'arrows' || kind === 'operators',
  );
  for (const statement of statements) {
    noteDeclaredNames(context, statement);
    checker.check(statement, lastDeclaration ?? statement);
  }
  refuseMixedAdjoints(context);
  refuseCircularIdeals(checker.typed, context);
  return checker.typed;
}
