import { PathAlgebra, type Polynomial } from '../algebra/polynomial.ts';
import type { Letter } from '../algebra/word.ts';
import type { CheckedClaim, CheckedDirection, Summand, Zero } from '../certificate/checked.ts';
import { examine } from '../certificate/checker.ts';
import type { Certificate } from '../certificate/format.ts';
import { nameWitnesses, type Witness } from '../certificate/witnesses.ts';
import { written } from '../certificate/written.ts';
import { chainOf } from './reading/chain.ts';
import {
  argumentFor,
  BOTH_SIDES_AGREE,
  introduceClaim,
  introduceLetter,
  introduceProbe,
  sourceOf,
} from './reading/narration.ts';
import { outline, summandsOf } from './reading/outline.ts';
import { equationNames, longestFirst, sidesOf, type Sides } from './reading/sides.ts';
import type { Given, ProofDirection, ReadableProof, Sentence, Statement } from './readable.ts';

export type * from './readable.ts';

/** Numbers the givens and the lemmas through all directions. */
class Labels {
  private readonly labels = new Map<Zero, string>();
  private readonly counts = { given: 0, lemma: 0 };

  assign(kind: 'given' | 'lemma', facts: readonly Zero[]): void {
    for (const fact of facts) {
      const number = ++this.counts[kind];
      this.labels.set(fact, kind === 'given' ? `(${number})` : `L${number}`);
    }
  }

  readonly of = (fact: Zero): string => this.labels.get(fact) ?? '';
}

/** `algebra` is not metered: chains may be asked for again and again. */
type Writer = CheckedDirection & Readonly<{ algebra: PathAlgebra; labels: Labels }>;

type Proof = Pick<Statement, 'equation' | 'argument' | 'cites' | 'rewritings' | 'chain'>;

function isGiven({ reason }: Zero): boolean {
  return reason.by === 'hypothesis' || reason.by === 'penrose';
}

function lineOf({ reason }: Zero): number | undefined {
  return reason.by === 'hypothesis' ? reason.origin?.line : undefined;
}

function writeGiven({ algebra, alphabet, labels }: Writer, fact: Zero): Given {
  const sides = sidesOf(algebra, fact.polynomial);
  return {
    label: labels.of(fact),
    equation: equationNames(algebra, sides),
    source: sourceOf(alphabet, fact.reason, sides),
    line: lineOf(fact),
  };
}

function byChain({ algebra, labels }: Writer, sides: Sides, summands: readonly Summand[]): Proof {
  const isEmpty = summands.length === 0;
  return {
    equation: equationNames(algebra, sides),
    argument: isEmpty ? BOTH_SIDES_AGREE : [],
    cites: [...new Set(summands.map(({ of }) => labels.of(of)))],
    rewritings: summands.length,
    chain: () => (isEmpty ? undefined : chainOf(algebra, sides, { summands, labelOf: labels.of })),
  };
}

function proveLemma(writer: Writer, fact: Zero): Proof {
  const { algebra, alphabet, labels } = writer;
  const { polynomial, reason } = fact;
  const shown = longestFirst(algebra, polynomial);
  const sides = sidesOf(algebra, shown);
  if ('of' in reason) {
    const label = labels.of(reason.of);
    const argument = argumentFor(alphabet, reason, label);
    return { ...byChain(writer, sides, []), argument, cites: [label] };
  }
  const negate = (summand: Summand): Summand => ({
    ...summand,
    coefficient: algebra.field.negate(summand.coefficient),
  });
  const summands = summandsOf(fact);
  return byChain(writer, sides, shown === polynomial ? summands : summands.map(negate));
}

/** An identity is split into sides before the witnesses go in, so it keeps the goal's shape. */
function sidesOfClaim({ algebra, witnesses }: Writer, checked: CheckedClaim): Sides {
  if (checked.claim.kind !== 'zero') return checked;
  const images = new Map(witnesses);
  for (const [letter, witness] of witnesses) {
    const { adjoint } = algebra.quiver.arrows[letter];
    if (adjoint !== undefined) images.set(adjoint, algebra.adjoint(witness));
  }
  const { left, right } = sidesOf(algebra, checked.claim.polynomial);
  return { left: algebra.substitute(left, images), right: algebra.substitute(right, images) };
}

function writeClaims(writer: Writer, roots: readonly Zero[], witnesses: Witness[]): Statement[] {
  return writer.claims.map((checked, i) => {
    const own = witnesses.filter(({ claim, kind }) => claim === checked && kind === 'root');
    const context = {
      roots: own.map(({ symbol }) => symbol),
      previous: writer.claims[i - 1]?.claim,
    };
    return {
      introduction: introduceClaim(writer.alphabet, checked, context),
      ...byChain(writer, sidesOfClaim(writer, checked), summandsOf(roots[i])),
    };
  });
}

function writePreamble({ alphabet, claims }: Writer, shown: readonly Polynomial[]): Sentence[] {
  const used = new Set<Letter>();
  for (const { word } of shown.flatMap(({ terms }) => terms)) {
    for (const letter of word) used.add(letter).add(alphabet.arrows[letter].adjoint ?? letter);
  }
  return [
    ...claims.flatMap((claim) => introduceProbe(alphabet, claim)),
    ...[...used].sort((a, b) => a - b).flatMap((letter) => introduceLetter(alphabet, letter)),
  ];
}

function writeDirection(writer: Writer, witnesses: Witness[]): ProofDirection {
  const { algebra, labels } = writer;
  const { facts, roots } = outline(
    algebra,
    writer.claims.map(({ fact }) => fact),
  );
  const lastLine = Number.MAX_SAFE_INTEGER;
  const givens = facts.filter(isGiven);
  givens.sort((a, b) => (lineOf(a) ?? lastLine) - (lineOf(b) ?? lastLine));
  const lemmas = facts.filter((fact) => !isGiven(fact));
  labels.assign('given', givens);
  labels.assign('lemma', lemmas);
  const shown = [...givens.map(({ polynomial }) => polynomial), ...witnesses.map((w) => w.value)];
  return {
    witnesses: witnesses.map(({ symbol, kind, value }) => ({
      name: symbol,
      kind,
      value: written(algebra, value),
    })),
    preamble: writePreamble(writer, shown),
    givens: givens.map((fact) => writeGiven(writer, fact)),
    lemmas: lemmas.map((fact) => ({
      label: labels.of(fact),
      introduction: [],
      ...proveLemma(writer, fact),
    })),
    claims: writeClaims(writer, roots, witnesses),
  };
}

/** The proof in a certificate, for a reader. Throws if the checker rejects the certificate. */
export function readableProof(certificate: Certificate): ReadableProof {
  const checked = examine(certificate);
  const witnesses = nameWitnesses(checked);
  const labels = new Labels();
  const directions = checked.directions.map((direction, i): ProofDirection => {
    const algebra = new PathAlgebra(checked.worksheet.field, direction.alphabet.algebra.quiver);
    const proof = writeDirection({ ...direction, algebra, labels }, witnesses[i]);
    return checked.directions.length === 1 ? proof : { arrow: i === 0 ? '⇒' : '⇐', ...proof };
  });
  const hasOperatorI = checked.directions.some(({ alphabet }) => alphabet.identity === '1');
  return { identity: hasOperatorI ? '1' : 'I', directions };
}
