import { equalPolynomials, type Polynomial } from '../algebra/polynomial.ts';
import { equalRationals, ONE } from '../algebra/rational.ts';
import type { Letter } from '../algebra/word.ts';
import type { Claim, Implication } from '../language/worksheet.ts';
import type { Alphabet } from './alphabet.ts';
import type { CheckedClaim, Probe } from './checked.ts';
import { at, demand, list, reject, table } from './demand.ts';
import { applied, Facts, readSquares } from './facts.ts';
import type { Part } from './format.ts';
import { Scope } from './scope.ts';

/** What the parts of one direction have established so far. */
export type Progress = Readonly<{
  alphabet: Alphabet;
  witnesses: Map<Letter, Polynomial>;
  /** By conjunct. */
  claims: Map<number, CheckedClaim>;
}>;

type Context = Readonly<{
  part: Part;
  scope: Scope;
  /** Puts the witnesses in. */
  instantiate(p: Polynomial): Polynomial;
  probe?: Probe;
}>;

type Condition = Omit<Implication, 'then'>;

/** What a claim assumes of its new w: `if · w = 0`, or `w · if = 0`. */
function conditionOf(claim: Claim): Condition | undefined {
  if (claim.kind === 'exactness') return { side: 'left', if: claim.kernel };
  return claim.kind === 'implication' ? claim : undefined;
}

/** Gives w its type from the claim; only its name and its new space's come from the part. */
function defineProbe(scope: Scope, part: Part, condition: Condition): Polynomial {
  demand(part.conjuncts.length === 1, 'a claim about a new operator needs a part to itself');
  const { name, from, to } = scope.entry(part.probe?.operator ?? reject('the probe is missing'));
  const signature =
    condition.side === 'left'
      ? { from: scope.newSpace(from), to: condition.if.from }
      : { from: condition.if.to, to: scope.newSpace(to) };
  const letter = scope.alphabet.addProbe(name, signature);
  scope.define(name, letter);
  return scope.alphabet.algebra.letter(letter);
}

/** An inverse is read before its name means anything, so no definition is circular. */
function defineInverses(scope: Scope, part: Part): void {
  const { alphabet } = scope;
  const defined = new Set<string>();
  for (const fact of list(part.facts)) {
    if (fact.by !== 'penrose' || defined.has(fact.operator)) continue;
    at(`fact ${fact.id}`, () => {
      const exists = alphabet.obligation.setting === 'matrices';
      demand(exists, 'only matrices are sure to have a Moore–Penrose inverse');
      const { from, to } = scope.signature(scope.entry(fact.operator));
      const inverted = scope.polynomial(fact.inverseOf, { from: to, to: from });
      scope.define(fact.operator, alphabet.inverseOf(inverted));
    });
    defined.add(fact.operator);
  }
}

/** Records the part's witnesses, and gives the images of its unknowns and of their adjoints. */
function readWitnesses(scope: Scope, part: Part, progress: Progress): Map<Letter, Polynomial> {
  const { alphabet, witnesses } = progress;
  const images = new Map<Letter, Polynomial>();
  for (const [name, named] of table(part.witnesses)) {
    at(`witness ${name}`, () => {
      const letter = scope.unknown(name);
      const arrow = alphabet.arrows[letter];
      const witness = scope.polynomial(named, arrow);
      demand(!alphabet.dependsOnProbe(witness), 'it depends on the probe');
      const agrees = equalPolynomials(witness, witnesses.get(letter) ?? witness);
      demand(agrees, 'an earlier part gives it another value');
      witnesses.set(letter, witness);
      images.set(letter, witness);
      if (arrow.adjoint !== undefined) images.set(arrow.adjoint, alphabet.algebra.adjoint(witness));
    });
  }
  return images;
}

function instantiator(
  alphabet: Alphabet,
  images: ReadonlyMap<Letter, Polynomial>,
): Context['instantiate'] {
  return (p) => {
    const letters = p.terms.flatMap(({ word }) => word);
    const unknowns = letters.filter((letter) => alphabet.isUnknown(letter));
    const missing = unknowns.find((letter) => !images.has(letter));
    if (missing !== undefined) reject(`there is no witness for ${alphabet.arrows[missing].name}`);
    return unknowns.length === 0 ? p : alphabet.algebra.substitute(p, images);
  };
}

type Equation = Pick<CheckedClaim, 'left' | 'right' | 'squares' | 'preimage'>;

function positivity({ part, scope }: Context, conjunct: number, E: Polynomial): Equation {
  const written = table(part.squares ?? {}).get(`${conjunct}`) ?? reject('its squares are missing');
  const { squares, sum } = readSquares(scope, written, E.from);
  if (scope.alphabet.obligation.setting === 'ring') {
    const isPlain = squares.every(({ coefficient }) => equalRationals(coefficient, ONE));
    demand(squares.length <= 1 && isPlain, 'in a ring a positive element is one square Q^* Q');
  }
  return { left: E, right: sum, squares };
}

/** The identity that a claim comes to. */
function equationOf(context: Context, conjunct: number, claim: Claim): Equation {
  const { part, scope, instantiate, probe } = context;
  const { algebra } = scope.alphabet;
  const vanishing = (left: Polynomial): Equation => ({ left, right: algebra.zero(left) });
  if (claim.kind === 'zero') return vanishing(instantiate(claim.polynomial));
  if (claim.kind === 'positive')
    return positivity(context, conjunct, instantiate(claim.polynomial));
  const w = probe?.w ?? reject('the probe is missing');
  if (claim.kind === 'implication') {
    return vanishing(applied(algebra, claim.side, [instantiate(claim.then), w]));
  }
  const written = part.probe?.preimage ?? reject('the preimage is missing');
  const preimage = scope.polynomial(written, { from: w.from, to: claim.range.from });
  return { left: w, right: algebra.multiply(instantiate(claim.range), preimage), preimage };
}

/** Defines the part's new operators and reads its witnesses. */
function open(part: Part, claims: readonly Claim[], progress: Progress): Context {
  const { alphabet } = progress;
  const scope = new Scope(alphabet, part.operators);
  const condition = claims.map(conditionOf).find((found) => found !== undefined);
  demand(condition !== undefined || part.probe === undefined, 'no claim of it has a probe');
  const w = condition && defineProbe(scope, part, condition);
  defineInverses(scope, part);
  scope.confirmEntries();
  const instantiate = instantiator(alphabet, readWitnesses(scope, part, progress));
  if (!condition || !w) return { part, scope, instantiate };
  const assumed = applied(alphabet.algebra, condition.side, [instantiate(condition.if), w]);
  return { part, scope, instantiate, probe: { w, assumed } };
}

/** Checks one part, and adds its witnesses and claims to `progress`. */
export function checkPart(part: Part, progress: Progress): void {
  const { algebra, obligation } = progress.alphabet;
  const claims = Array.from(list(part.conjuncts), (conjunct) => {
    const exists = Number.isInteger(conjunct) && conjunct in obligation.claims;
    return exists ? obligation.claims[conjunct] : reject(`the goal has no conjunct ${conjunct}`);
  });
  demand(claims.length > 0, 'it has no conjunct');
  demand(list(part.claims).length === claims.length, 'it needs one claim for each conjunct');

  const context = open(part, claims, progress);
  const facts = new Facts(context.scope, part.rules, context.probe);
  for (const fact of part.facts) facts.add(fact);

  for (const [i, claim] of claims.entries()) {
    at(`claim ${claim.origin.text}`, () => {
      const conjunct = part.conjuncts[i];
      demand(!progress.claims.has(conjunct), 'it is proved twice');
      const fact = facts.get(part.claims[i]);
      const equation = equationOf(context, conjunct, claim);
      const wanted = algebra.subtract(equation.left, equation.right);
      demand(equalPolynomials(fact.polynomial, wanted), `${part.claims[i]} says something else`);
      progress.claims.set(conjunct, { conjunct, claim, fact, probe: context.probe, ...equation });
    });
  }
}
