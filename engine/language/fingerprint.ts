import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { toNamed } from '../algebra/named.ts';
import type { Order } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import type { Quiver, Signature } from '../algebra/quiver.ts';
import type {
  Claim,
  Computation,
  Ideal,
  Implication,
  Obligation,
  Procedure,
  Role,
  Task,
} from './worksheet.ts';

/** JSON data, in which operators and spaces go by name and not by index. */
type Description = unknown;

function unordered(items: readonly Description[]): Description {
  return items.map((item) => JSON.stringify(item)).sort();
}

function describeType({ spaces }: Quiver, { from, to }: Signature): Description {
  return [spaces[from], spaces[to]];
}

function describePolynomial(quiver: Quiver, p: Polynomial): Description {
  return [
    describeType(quiver, p),
    toNamed(quiver, p)
      .map((term) => term.flat().join('|'))
      .sort(),
  ];
}

/** `details` gives what else there is to say of a letter. */
function describeQuiver(quiver: Quiver, details: (letter: number) => Description): Description {
  const arrows = quiver.arrows.map((arrow, letter) => [
    arrow.name,
    describeType(quiver, arrow),
    details(letter),
  ]);
  return [quiver.spaces.toSorted(), unordered(arrows)];
}

function describePlace(order: Order | undefined, letter: number): Description {
  return order && [order.ranks[letter], order.weights[letter], order.blocks[letter]];
}

function describeRole(quiver: Quiver, role: Role): Description {
  const isInverse = role.kind === 'pinv' || role.kind === 'inverse' || role.kind === 'group';
  return isInverse ? [role.kind, describePolynomial(quiver, role.of)] : role.kind;
}

function describeImplication(quiver: Quiver, rule: Implication): Description {
  return [rule.side, describePolynomial(quiver, rule.if), describePolynomial(quiver, rule.then)];
}

function describeClaim(quiver: Quiver, claim: Claim): Description {
  if (claim.kind === 'implication') return describeImplication(quiver, claim);
  const polynomials = claim.kind === 'exactness' ? [claim.kernel, claim.range] : [claim.polynomial];
  return [claim.kind, polynomials.map((p) => describePolynomial(quiver, p))];
}

/** The order of the claims counts, as certificates refer to them by index. */
function describeObligation(obligation: Obligation): Description {
  const { field, setting, quiver, roles, hypotheses, rules, claims, order } = obligation;
  return [
    field.characteristic,
    setting,
    describeQuiver(quiver, (letter) => [
      describeRole(quiver, roles[letter]),
      describePlace(order, letter),
    ]),
    unordered(hypotheses.map(({ polynomial }) => describePolynomial(quiver, polynomial))),
    unordered(rules.map((rule) => describeImplication(quiver, rule))),
    claims.map((claim) => describeClaim(quiver, claim)),
  ];
}

function describeIdeal(quiver: Quiver, { kind, name, generators }: Ideal): Description {
  return [kind, name, unordered(generators.map((p) => describePolynomial(quiver, p)))];
}

function describeOperands(quiver: Quiver, procedure: Procedure): Description {
  switch (procedure.name) {
    case 'normal_form':
      return describePolynomial(quiver, procedure.polynomial);
    case 'eliminate':
      return unordered(procedure.letters.map((letter) => quiver.arrows[letter].name));
    case 'right_basis':
    case 'left_basis':
      return procedure.all;
    case 'intersect':
      return describeIdeal(quiver, procedure.other);
    case 'homogeneous':
      return unordered(
        procedure.degrees.map((degree, letter) => [quiver.arrows[letter].name, degree]),
      );
    default:
      return null;
  }
}

function describeComputation({
  field,
  quiver,
  order,
  procedure,
  maxDegree,
  byTags,
}: Computation): Description {
  return [
    field.characteristic,
    describeQuiver(quiver, (letter) => describePlace(order, letter)),
    [procedure.name, describeIdeal(quiver, procedure.ideal), describeOperands(quiver, procedure)],
    [maxDegree, byTags],
  ];
}

/** A hash of a task's mathematics and names. Layout, spelling and other tasks do not enter it. */
export function fingerprint(task: Task): string {
  const description =
    task.kind === 'prove'
      ? task.directions.map(({ obligation }) => describeObligation(obligation))
      : describeComputation(task);
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify([task.kind, description]))));
}
