import type { Polynomial } from '../../algebra/polynomial.ts';
import { equalRationals, ONE } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import { applied } from '../../certificate/facts.ts';
import type { Part } from '../../certificate/format.ts';
import type { Claim, Obligation } from '../../language/worksheet.ts';
import { operandsOf } from '../expressions.ts';
import { writePart, type Proof } from '../proof/part.ts';
import { withLetter, withProbe, type Theory } from '../theory.ts';
import { instantiate, unknownsIn, unknownsOver, type Values } from '../witnesses/system.ts';
import type { Problem, Solution, Target } from './target.ts';

/** Conjuncts of one direction that share unknowns, and so are proved together. */
export type Group = Readonly<{ direction: number; conjuncts: readonly number[] }>;

export type Finding = Readonly<{ parts: readonly Part[]; method: string }>;

/** Whoever wants a group proved. */
export type Client = Readonly<{
  isOpen(): boolean;
  /** False if it has no use for this finding. */
  accept(finding: Finding): boolean;
  /** `rank` is 0 for what must be proved, and grows for each further alternative. */
  pose(theory: Theory, target: Target, rank: number): void;
}>;

/** Each set of values may bring theories of its own, so only so many are followed up. */
const MOST_CANDIDATES = 12;

export function groupsOf(obligation: Obligation, direction: number): Group[] {
  const { claims, knownLetters, quiver } = obligation;
  let groups: { conjuncts: number[]; unknowns: Letter[] }[] = [];
  for (const [conjunct, claim] of claims.entries()) {
    const unknowns = operandsOf(claim)
      .flatMap(({ terms }) => terms.flatMap(({ word }) => word))
      .filter((letter) => letter >= knownLetters)
      .map((letter) => Math.min(letter, quiver.arrows[letter].adjoint ?? letter));
    const joined = groups.filter((group) => group.unknowns.some((X) => unknowns.includes(X)));
    groups = groups.filter((group) => !joined.includes(group));
    groups.push({
      conjuncts: [...joined.flatMap((group) => group.conjuncts), conjunct].sort((a, b) => a - b),
      unknowns: [...new Set([...joined.flatMap((group) => group.unknowns), ...unknowns])],
    });
  }
  return groups.map(({ conjuncts }) => ({ direction, conjuncts }));
}

/** The problem that a claim comes to once `put` has replaced its unknowns, and where it is posed. */
function problemOf(
  base: Theory,
  claim: Claim,
  put: (p: Polynomial) => Polynomial,
): [Theory, Problem] {
  if (claim.kind === 'zero' || claim.kind === 'positive') {
    const kind = claim.kind === 'zero' ? 'identity' : 'positive';
    return [base, { kind, polynomial: put(claim.polynomial) }];
  }
  const side = claim.kind === 'implication' ? claim.side : 'left';
  const theory = withProbe(base, { side, if: put('if' in claim ? claim.if : claim.kernel) });
  const w = theory.algebra.letter(base.roles.length);
  if (claim.kind === 'implication') {
    const polynomial = applied(theory.algebra, side, [put(claim.then), w]);
    return [theory, { kind: 'identity', polynomial }];
  }
  const range = put(claim.range);
  const u = theory.roles.length;
  const { algebra } = withLetter(
    theory,
    'u',
    { from: w.from, to: range.from },
    { kind: 'declared' },
  );
  const equations = [algebra.subtract(w, algebra.multiply(range, algebra.letter(u)))];
  const system = { algebra, knownLetters: u, unknowns: [u], equations };
  return [theory, { kind: 'equations', system, positive: [] }];
}

/** Turns a group into targets in one theory, and their solutions into parts of a certificate. */
export class Posing {
  private readonly theory: Theory;
  private readonly group: Group;
  private readonly client: Client;
  private readonly over: ReturnType<typeof unknownsOver>;
  /** The conjuncts that are equations with unknowns, and the others. */
  private readonly equations: number[];
  private readonly others: number[];
  private readonly candidates = new Set<string>();

  constructor(theory: Theory, group: Group, client: Client) {
    this.theory = theory;
    this.group = group;
    this.client = client;
    this.over = unknownsOver(theory);
    this.equations = group.conjuncts.filter((i) => theory.obligation.claims[i].kind === 'zero');
    this.others = group.conjuncts.filter((i) => !this.equations.includes(i));
  }

  pose(): void {
    const { system } = this.over;
    const unknowns = unknownsIn(system, this.operands(this.group.conjuncts));
    if (unknowns.length === 0) return this.poseEach(this.group.conjuncts, new Map(), undefined);
    const { claims } = this.theory.obligation;
    const positives = this.operands(this.others.filter((i) => claims[i].kind === 'positive'));
    const symmetries = positives.map((E) => system.algebra.subtract(system.algebra.adjoint(E), E));
    const equations = [...this.operands(this.equations), ...symmetries];
    const isBare = ({ terms }: Polynomial, X: Letter): boolean =>
      terms.length === 1 &&
      `${terms[0].word}` === `${X}` &&
      equalRationals(terms[0].coefficient, ONE);
    const positive = unknowns.filter((X) => positives.some((E) => isBare(E, X)));
    const target: Target = {
      problem: { kind: 'equations', system: { ...system, unknowns, equations }, positive },
      hints: [],
      isOpen: () => this.client.isOpen() && this.candidates.size < MOST_CANDIDATES,
      accept: (solution) => this.takeValues(solution),
    };
    this.client.pose(this.theory, target, 0);
  }

  private operands(conjuncts: readonly number[]): Polynomial[] {
    const { claims } = this.theory.obligation;
    return conjuncts.flatMap((i) => operandsOf(claims[i])).map(this.over.translate);
  }

  private write(
    theory: Theory,
    values: Values,
    proof: Omit<Proof, 'direction' | 'witnesses'>,
  ): Part {
    const { arrows } = this.over.system.algebra.quiver;
    const witnesses = new Map([...values].map(([X, value]) => [arrows[X].name, value]));
    return writePart(theory, { ...proof, direction: this.group.direction, witnesses });
  }

  /** Values that solve the equations are the answer, or a candidate for the other conjuncts. */
  private takeValues({ method, facts, values = new Map() }: Solution): boolean {
    const proof = { conjuncts: this.equations, claims: facts.slice(0, this.equations.length) };
    const part = this.write(this.theory, values, proof);
    if (this.others.length === 0) return this.client.accept({ parts: [part], method });
    const key = JSON.stringify(part.witnesses);
    if (this.candidates.has(key)) return false;
    this.poseEach(this.others, values, { parts: this.equations.length > 0 ? [part] : [], method });
    this.candidates.add(key);
    return true;
  }

  private poseEach(conjuncts: readonly number[], values: Values, head: Finding | undefined): void {
    const { client, over } = this;
    const parts = new Map<number, Part>();
    const put = (p: Polynomial): Polynomial => instantiate(over.system, values, over.translate(p));
    for (const conjunct of conjuncts) {
      const [theory, problem] = problemOf(
        this.theory,
        this.theory.obligation.claims[conjunct],
        put,
      );
      const isLast = (): boolean => conjuncts.every((i) => i === conjunct || parts.has(i));
      const accept = ({ method, facts, squares, values: found }: Solution): boolean => {
        const [preimage] = found?.values() ?? [];
        const proof = { conjuncts: [conjunct], claims: facts, squares, preimage };
        const part = this.write(theory, values, proof);
        if (!isLast()) return Boolean(parts.set(conjunct, part));
        const all = [...(head?.parts ?? []), ...parts.values(), part];
        return client.accept({ parts: all, method: head?.method ?? method });
      };
      const isOpen = (): boolean => client.isOpen() && !parts.has(conjunct);
      client.pose(theory, { problem, hints: [], isOpen, accept }, this.candidates.size);
    }
  }
}
