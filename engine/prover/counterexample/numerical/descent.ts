import type { Steps } from '../../../groebner/steps.ts';
import { solveSemidefinite } from '../../squares/dense.ts';
import type { EntrywiseSystem, Linearisation } from './entrywise.ts';

/** For the norm of the equations' values. */
const TOLERANCE = 1e-10;

/** Near-solutions that run off to infinity are common, and of no use. */
const LARGEST_ENTRY = 300;

const FIRST_DAMPING = 0.1;

/** Solves real equations by the method of Levenberg and Marquardt, with some variables held fixed. */
export class Descent {
  private readonly system: EntrywiseSystem;
  private current: Linearisation;
  private trial: Linearisation;

  constructor(system: EntrywiseSystem) {
    const { equationCount, variableCount } = system;
    this.system = system;
    [this.current, this.trial] = [0, 1].map(() => ({
      values: new Float64Array(equationCount),
      jacobian: new Float64Array(equationCount * variableCount),
    }));
  }

  /**
   * A solution that differs from `start` only in the `free` variables. It gives up unless the norm
   * of the values halves within every `patience` iterations.
   */
  *solve(
    start: Float64Array,
    free: readonly number[],
    patience: number,
  ): Steps<Float64Array | undefined> {
    let point = start;
    let norm = this.normAt(point, this.current);
    let damping = FIRST_DAMPING;
    for (let mark = norm, waited = 0; !(norm < TOLERANCE); yield) {
      const moved = this.stepFrom(point, free, damping * norm);
      const reached = this.normAt(moved, this.trial);
      if (reached < norm) {
        [point, norm, damping] = [moved, reached, damping / 3];
        [this.current, this.trial] = [this.trial, this.current];
      } else damping *= 8;
      if (norm < mark / 2) [mark, waited] = [norm, 0];
      if (++waited > patience || point.some((x) => Math.abs(x) > LARGEST_ENTRY)) return undefined;
    }
    return point;
  }

  private normAt(point: Float64Array, into: Linearisation): number {
    this.system.linearise(point, into);
    return Math.sqrt(into.values.reduce((sum, value) => sum + value * value, 0));
  }

  /** Solves (Jᵀ J + λ I) d = Jᵀ r, and subtracts d. Only the lower triangle is formed. */
  private stepFrom(point: Float64Array, free: readonly number[], λ: number): Float64Array {
    const { values, jacobian } = this.current;
    const normal = free.map((_, i) => new Float64Array(free.length).fill(λ, i, i + 1));
    const gradient = free.map(() => 0);
    const places = new Int32Array(free.length);
    const slopes = new Float64Array(free.length);
    for (let row = 0; row < values.length; row++) {
      let count = 0;
      for (let i = 0; i < free.length; i++) {
        const slope = jacobian[row * point.length + free[i]];
        if (slope === 0) continue;
        places[count] = i;
        slopes[count++] = slope;
        gradient[i] += slope * values[row];
        const sums = normal[i];
        for (let k = 0; k < count; k++) sums[places[k]] += slope * slopes[k];
      }
    }
    const moved = point.slice();
    solveSemidefinite(normal, gradient).forEach((change, i) => (moved[free[i]] -= change));
    return moved;
  }
}
