import type { Field } from '../../algebra/field.ts';
import { deglex, type Order } from '../../algebra/order.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Quiver } from '../../algebra/quiver.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Claim, Computation, Obligation, Worksheet } from '../../language/worksheet.ts';

/** Typed polynomials on their way to a program that knows only the free algebra. */
export type TypedSystem = Readonly<{
  field: Field;
  quiver: Quiver;
  /** Those that become variables. */
  letters: readonly Letter[];
  order: Order;
  generators: readonly Polynomial[];
  /** To be reduced. */
  targets: readonly Polynomial[];
}>;

type Identity = Extract<Claim, { kind: 'zero' }>;

function lettersOf({ terms }: Polynomial): Letter[] {
  return terms.flatMap(({ word }) => word);
}

/** The claims that a normal form can settle: identities without unknowns. */
export function identitiesOf({ claims, knownLetters }: Obligation): Identity[] {
  return claims
    .filter((claim) => claim.kind === 'zero')
    .filter(({ polynomial }) => lettersOf(polynomial).every((letter) => letter < knownLetters));
}

/** The hypotheses of a direction, without the adjoints where those only mirror the rest. */
export function goalSystem(obligation: Obligation): TypedSystem {
  const targets = identitiesOf(obligation).map(({ polynomial }) => polynomial);
  const { field, quiver, roles, knownLetters } = obligation;
  const isAdjoint = (letter: Letter): boolean => roles[letter].kind === 'adjoint';
  const hasAdjoint = (p: Polynomial): boolean => lettersOf(p).some(isAdjoint);
  const isMixed = (p: Polynomial): boolean => hasAdjoint(p) && !lettersOf(p).every(isAdjoint);
  const hypotheses = obligation.hypotheses.map(({ polynomial }) => polynomial);
  const known = [...quiver.arrows.keys()].slice(0, knownLetters);
  const needsAdjoints = hypotheses.some(isMixed) || targets.some(hasAdjoint);
  return {
    field,
    quiver,
    letters: needsAdjoints ? known : known.filter((letter) => !isAdjoint(letter)),
    order: obligation.order ?? deglex(knownLetters),
    generators: needsAdjoints ? hypotheses : hypotheses.filter((p) => !hasAdjoint(p)),
    targets,
  };
}

/** The procedure's first ideal. */
export function computedSystem({ field, quiver, order, procedure }: Computation): TypedSystem {
  const { generators } = procedure.ideal;
  const targets = procedure.name === 'normal_form' ? [procedure.polynomial] : [];
  return { field, quiver, letters: [...quiver.arrows.keys()], order, generators, targets };
}

export function assumedSystem({ field, assumed: { quiver }, assumptions }: Worksheet): TypedSystem {
  const letters = [...quiver.arrows.keys()];
  const generators = assumptions.flatMap(({ hypotheses }) => hypotheses.map((h) => h.polynomial));
  return { field, quiver, letters, order: deglex(letters.length), generators, targets: [] };
}
