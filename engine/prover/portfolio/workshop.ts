import type { Zero } from '../../certificate/checked.ts';
import { keyOf } from '../../certificate/facts.ts';
import type { Attempt } from '../../certificate/result.ts';
import type { Strategy } from '../quotient.ts';
import type { Theory } from '../theory.ts';
import type { Target } from './target.ts';

/** All that the lanes of one theory have in common. */
export class Workshop {
  readonly theory: Theory;
  readonly targets: Target[] = [];
  /** Facts for every lane to take in, oldest first. */
  readonly shared: Zero[] = [];
  /** Whether a lane has found a complete basis. Then one lane is enough. */
  isSettled = false;
  /** An order in which the axioms alone have a finite basis. */
  finiteFor: Strategy | undefined;
  private readonly keys = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly reached = new Map<string, string>();

  constructor(theory: Theory) {
    this.theory = theory;
  }

  get openTargets(): Target[] {
    return this.targets.filter((target) => target.isOpen());
  }

  get attempts(): Attempt[] {
    return [...this.reached].map(([method, reached]) => ({ method, reached }));
  }

  /** Whether the fact is new. */
  share(fact: Zero): boolean {
    const key = keyOf(fact.polynomial);
    if (this.keys.has(key)) return false;
    this.keys.add(key);
    this.shared.push(fact);
    return true;
  }

  /** Adds to the number of facts that a method has given. */
  count(method: string, facts: number): void {
    const total = (this.counts.get(method) ?? 0) + facts;
    this.counts.set(method, total);
    this.report(method, `${total || 'no'} new ${total === 1 ? 'fact' : 'facts'}`);
  }

  report(method: string, reached: string): void {
    this.reached.set(method, reached);
  }
}
