import { toNamed, type NamedPolynomial } from '../algebra/named.ts';
import { isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import { isPath, type Quiver, type Signature } from '../algebra/quiver.ts';
import { Ring } from '../algebra/ring.ts';
import type { Answer } from '../certificate/result.ts';
import type { Outcome } from '../groebner/completion.ts';
import type { Resources, Search } from '../groebner/search.ts';
import type { Steps } from '../groebner/steps.ts';
import type { Computation, Ideal, Procedure } from '../language/worksheet.ts';
import { basis, eliminate } from './basis.ts';
import type { Context, Generated } from './context.ts';
import { dimension } from './dimension.ts';
import { Findings, type Sink } from './findings.ts';
import { homogeneousPart } from './homogeneous.ts';
import { intersect } from './intersection.ts';
import { monomialPart } from './monomials.ts';
import { normalForm } from './normal-form.ts';
import { freeRightBasis, rightBasis } from './one-sided-basis.ts';
import { intersectSubalgebra } from './subalgebra.ts';

/** A `compute` line without its place in a worksheet. */
export type Problem = Omit<Computation, 'kind' | 'line' | 'span'>;

type Listed = Readonly<{ element: NamedPolynomial; type: Answer['types'][number] }>;

function isLeftHanded(procedure: Procedure): boolean {
  if (procedure.name === 'left_basis' || procedure.ideal.kind === 'left') return true;
  return procedure.name === 'intersect' && procedure.other.kind === 'left';
}

function dispatch(context: Context, procedure: Procedure): Steps<Outcome> {
  const { ring } = context;
  const generated = ({ kind, generators }: Ideal): Generated => ({
    side: kind === 'two-sided' ? kind : 'right',
    generators: generators.filter((p) => !isZeroPolynomial(p)).map((p) => ring.turn(p)),
  });
  const ideal = generated(procedure.ideal);
  switch (procedure.name) {
    case 'basis':
      return basis(context, ideal);
    case 'normal_form':
      return normalForm(context, ideal, ring.turn(procedure.polynomial));
    case 'eliminate':
      return eliminate(context, ideal, procedure.letters);
    case 'right_basis':
    case 'left_basis':
      return (procedure.all ? freeRightBasis : rightBasis)(context, ideal.generators);
    case 'homogeneous':
      return homogeneousPart(context, ideal.generators, procedure.degrees);
    case 'monomials':
      return monomialPart(context, ideal);
    case 'dimension':
      return dimension(context, ideal.generators);
    case 'intersect': {
      const other = generated(procedure.other);
      if (procedure.ideal.kind === 'subalgebra') {
        return intersectSubalgebra(context, other.generators, ideal.generators);
      }
      if (procedure.other.kind === 'subalgebra') {
        return intersectSubalgebra(context, ideal.generators, other.generators);
      }
      return intersect(context, ideal, other);
    }
  }
}

/** Runs a procedure, a left-handed one as its mirror image in the opposite ring. */
export function* solve(problem: Problem, resources: Resources, findings: Sink): Steps<Outcome> {
  const { procedure, maxDegree, byTags } = problem;
  const upright = new Ring(problem);
  const ring = isLeftHanded(procedure) ? upright.opposite() : upright;
  return yield* dispatch({ ring, resources, findings, maxDegree, byTags }, procedure);
}

/** The one type that all words of an element of the free algebra have, if there is one. */
function fittingSignature(quiver: Quiver, { terms }: Polynomial): Signature | undefined {
  const { word } = terms[0];
  if (word.length === 0) return undefined;
  const [first, last] = [word[0], word[word.length - 1]].map((letter) => quiver.arrows[letter]);
  const signature = { from: last.from, to: first.to };
  return terms.every((term) => isPath(quiver, term.word, signature)) ? signature : undefined;
}

export function compute(computation: Computation, resources: Resources): Search<Answer> {
  const { quiver } = computation;
  const { compare } = new Ring(computation);
  const findings = new Findings((found, ring): Listed => {
    const p = ring.turn(found);
    const ignoresQuiver = ring.quiver.spaces.length < quiver.spaces.length;
    const signature = ignoresQuiver ? fittingSignature(quiver, p) : p;
    return {
      element: toNamed(quiver, p, compare),
      type: signature ? [quiver.spaces[signature.from], quiver.spaces[signature.to]] : null,
    };
  });

  const answer = (status: Answer['status'], listed: readonly Listed[]): Answer => ({
    status,
    count: listed.length,
    elements: listed.map(({ element }) => element),
    types: listed.map(({ type }) => type),
    ...findings.details,
  });

  function* steps(): Steps<Answer> {
    const outcome = yield* solve(computation, resources, findings);
    return answer(outcome, findings.final());
  }

  return { steps: steps(), snapshot: () => answer('open', findings.soFar()) };
}
