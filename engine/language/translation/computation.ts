import { deglex } from '../../algebra/order.ts';
import { isZeroPolynomial, type Polynomial } from '../../algebra/polynomial.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { SourceError } from '../report.ts';
import type { TypedComputation, TypedWorksheet } from '../typing/check.ts';
import { ASSUMPTIONS } from '../typing/declarations.ts';
import { isInverse, someNode } from '../tree.ts';
import type { IdealReference, TypedProcedure } from '../typing/procedures.ts';
import type { Computation, Expression, Ideal, Procedure } from '../worksheet.ts';
import type { Assumed } from './assumptions.ts';
import { degreeMatrix, operandLetters, withAdjoints } from './grading.ts';
import { translateOrder } from './order.ts';
import type { Translation } from './translation.ts';

type FlatGenerator = Expression | typeof ASSUMPTIONS;

/** The generators of an ideal and of those that it names, each list once. */
function flatten(typed: TypedWorksheet, name: string, seen = new Set<string>()): FlatGenerator[] {
  if (seen.has(name)) return [];
  seen.add(name);
  if (name === ASSUMPTIONS) return [ASSUMPTIONS];
  return (typed.generators.get(name) ?? []).flatMap((generator) =>
    generator.kind === 'ideal' ? flatten(typed, generator.name, seen) : [generator],
  );
}

class ProcedureTranslator {
  private readonly assumed: Assumed;
  private readonly typed: TypedWorksheet;
  private readonly translation: Translation;

  constructor(assumed: Assumed, typed: TypedWorksheet, translation: Translation) {
    this.assumed = assumed;
    this.typed = typed;
    this.translation = translation;
  }

  translate(procedure: TypedProcedure): Procedure {
    const { translation } = this;
    this.assumeInverses(procedure);
    const ideal = this.ideal(procedure.ideal);
    switch (procedure.name) {
      case 'normal_form':
        return {
          name: procedure.name,
          ideal,
          polynomial: translation.polynomial(procedure.expression),
        };
      case 'eliminate': {
        const letters = withAdjoints(translation, operandLetters(translation, procedure.letters));
        return { name: procedure.name, ideal, letters };
      }
      case 'intersect':
        return { name: procedure.name, ideal, other: this.ideal(procedure.other) };
      case 'homogeneous':
        return {
          name: procedure.name,
          ideal,
          degrees: degreeMatrix(translation, procedure.grading),
        };
      default:
        return { ...procedure, ideal };
    }
  }

  /** First of all, so that `assumptions` holds the equations of every inverse in this line. */
  private assumeInverses(procedure: TypedProcedure): void {
    const ideals =
      procedure.name === 'intersect' ? [procedure.ideal, procedure.other] : [procedure.ideal];
    const written = ideals.flatMap(({ name }) => flatten(this.typed, name));
    const expressions = written.filter((generator) => generator !== ASSUMPTIONS);
    if (procedure.name === 'normal_form') expressions.push(procedure.expression);
    for (const expression of expressions) this.translation.assumeInverses(expression);
    const hasInverse = expressions.some((expression) => someNode(expression, isInverse));
    if (!hasInverse || written.includes(ASSUMPTIONS)) return;
    const { name, span } = procedure.ideal;
    const message = `An inverse is only a new letter here. Its equations are in assumptions, which ${name} does not list.`;
    this.translation.shared.context.report.warn(span, message);
  }

  private ideal({ name, sidedness, span }: IdealReference): Ideal {
    const { translation } = this;
    const generators = flatten(this.typed, name).flatMap((generator): Polynomial[] =>
      generator === ASSUMPTIONS
        ? this.assumed.hypothesesWith(translation).map(({ polynomial }) => polynomial)
        : [translation.polynomial(generator)],
    );
    // Each generator of a subalgebra becomes a letter.
    if (sidedness === 'subalgebra' && generators.length > LIMITS.letters) {
      const limit = formatLimit(LIMITS.letters);
      throw new SourceError(span, `A subalgebra has at most ${limit} generators.`);
    }
    return { kind: sidedness, name, generators: generators.filter((p) => !isZeroPolynomial(p)) };
  }
}

export function translateComputation(
  assumed: Assumed,
  task: TypedComputation,
  typed: TypedWorksheet,
): Computation {
  const { line, span, maxDegree, byTags } = task;
  const translation = assumed.translation.fork(line);
  const procedure = new ProcedureTranslator(assumed, typed, translation).translate(task.procedure);
  const { alphabet, shared } = translation;
  return {
    kind: 'compute',
    line,
    span,
    field: shared.context.declarations.field,
    quiver: alphabet.named(),
    order: typed.order ? translateOrder(translation, typed.order) : deglex(alphabet.size),
    procedure,
    ...(maxDegree !== undefined && { maxDegree }),
    byTags,
  };
}
