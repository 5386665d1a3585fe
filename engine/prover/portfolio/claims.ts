import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Part } from '../../certificate/format.ts';
import type { Claim, Obligation } from '../../language/worksheet.ts';
import { operandsOf } from '../expressions.ts';
import { writePart, type Proof } from '../proof/part.ts';
import type { Theory } from '../theory.ts';
import {
  instantiate,
  unknownsIn,
  unknownsOver,
  type System,
  type Values,
} from '../witnesses/system.ts';
import { mapClaim, problemOf, withSufficientCondition } from './problems.ts';
import type { Problem, Solution, Target } from './target.ts';

/** Conjuncts of one direction that share unknowns, and so are proved together. */
export type Group = Readonly<{ direction: number; conjuncts: readonly number[] }>;

export type Finding = Readonly<{ parts: readonly Part[]; method: string }>;

/** Whoever wants a group proved. */
export type Client = Readonly<{
  isOpen(): boolean;
  /** False if it has no use for this finding. */
  accept(finding: Finding): boolean;
  pose(theory: Theory, target: Target): void;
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

/** Values for the unknowns, and what is proved with them already. */
type Candidate = Readonly<{ values: Values; rank: number; head?: Finding }>;

/** Turns a group into targets in one theory, and their solutions into parts of a certificate. */
export class Posing {
  private readonly theory: Theory;
  private readonly group: Group;
  private readonly client: Client;
  /** Has the group's unknowns. */
  private readonly system: System;
  /** All claims of the direction, in the letters of the system. */
  private readonly claims: readonly Claim[];
  /** The conjuncts that are equations, and the others. */
  private readonly equations: number[];
  private readonly others: number[];
  private readonly candidates = new Set<string>();

  constructor(theory: Theory, group: Group, client: Client) {
    const { system, translate } = unknownsOver(theory);
    this.theory = theory;
    this.group = group;
    this.client = client;
    this.claims = theory.obligation.claims.map((claim) => mapClaim(claim, translate));
    this.system = { ...system, unknowns: unknownsIn(system, this.operands(group.conjuncts)) };
    this.equations = group.conjuncts.filter((i) => this.claims[i].kind === 'zero');
    this.others = group.conjuncts.filter((i) => this.claims[i].kind !== 'zero');
  }

  /** Unknowns are sought by what is necessary, and where kernels are claimed also by what is enough. */
  pose(): void {
    const { algebra, unknowns } = this.system;
    if (unknowns.length === 0) {
      return this.poseEach(this.group.conjuncts, { values: new Map(), rank: 0 });
    }
    const positives = this.operands(this.others.filter((i) => this.claims[i].kind === 'positive'));
    const symmetries = positives.map((E) => algebra.subtract(algebra.adjoint(E), E));
    const necessary = {
      ...this.system,
      equations: [...this.operands(this.equations), ...symmetries],
    };
    const sufficient = this.others
      .map((i) => this.claims[i])
      .reduce(withSufficientCondition, necessary);
    for (const system of new Set([necessary, sufficient])) {
      this.poseEquations({ kind: 'equations', system, positive: positives });
    }
  }

  private operands(conjuncts: readonly number[]): Polynomial[] {
    return conjuncts.flatMap((i) => operandsOf(this.claims[i]));
  }

  private write(
    theory: Theory,
    values: Values,
    proof: Omit<Proof, 'direction' | 'witnesses'>,
  ): Part {
    const { algebra } = this.system;
    const witnesses = new Map(
      [...values].map(([X, value]) => [algebra.quiver.arrows[X].name, value]),
    );
    return writePart(theory, { ...proof, direction: this.group.direction, witnesses });
  }

  /** Values that solve the equations are the answer, or a candidate for the other conjuncts. */
  private poseEquations(problem: Problem): void {
    const { client, equations, candidates } = this;
    let rank = 0;
    const accept = ({ method, facts, values: all = new Map() }: Solution): boolean => {
      const values = new Map([...all].filter(([X]) => this.system.unknowns.includes(X)));
      const proof = { conjuncts: equations, claims: facts.slice(0, equations.length) };
      const part = this.write(this.theory, values, proof);
      if (this.others.length === 0) return client.accept({ parts: [part], method });
      const key = JSON.stringify(Object.entries(part.witnesses).sort());
      if (candidates.has(key)) return false;
      candidates.add(key);
      const head = { parts: equations.length > 0 ? [part] : [], method };
      this.poseEach(this.others, { values, rank: rank++, head });
      return true;
    };
    const isOpen = (): boolean => client.isOpen() && rank < MOST_CANDIDATES;
    client.pose(this.theory, { problem, rank: 0, hints: [], isOpen, accept });
  }

  private poseEach(conjuncts: readonly number[], { values, rank, head }: Candidate): void {
    const { client, system } = this;
    const parts = new Map<number, Part>();
    for (const conjunct of conjuncts) {
      const claim = mapClaim(this.claims[conjunct], (p) => instantiate(system, values, p));
      const [theory, problem] = problemOf(this.theory, claim);
      const accept = ({ method, facts, squares, values: found }: Solution): boolean => {
        const [preimage] = found?.values() ?? [];
        const proof = { conjuncts: [conjunct], claims: facts, squares, preimage };
        const part = this.write(theory, values, proof);
        if (parts.size < conjuncts.length - 1) {
          parts.set(conjunct, part);
          return true;
        }
        const all = [...(head?.parts ?? []), ...parts.values(), part];
        return client.accept({ parts: all, method: head?.method ?? method });
      };
      const isOpen = (): boolean => client.isOpen() && !parts.has(conjunct);
      client.pose(theory, { problem, rank, hints: [], isOpen, accept });
    }
  }
}
