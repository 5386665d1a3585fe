import { expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/random.ts';
import { benchOf } from '../../testing/proving.ts';
import { EntrywiseSystem, type Linearisation } from './entrywise.ts';

test('the derivatives agree with difference quotients, for adjoints and unequal spaces too', () => {
  const { system } = benchOf('A : U -> V\nB : V -> U\nprove A B A A^* + 2 B^* B = 1/3 I', 0);
  const entrywise = new EntrywiseSystem(system, [2, 3]);
  const { equationCount, variableCount } = entrywise;
  const at = (point: Float64Array): Linearisation => {
    const values = new Float64Array(equationCount);
    const into = { values, jacobian: new Float64Array(equationCount * variableCount) };
    entrywise.linearise(point, into);
    return into;
  };
  const random = seededRandom(1);
  const point = Float64Array.from({ length: variableCount }, () => random(200) / 100 - 1);
  const { values, jacobian } = at(point);
  const step = 1e-7;
  expect([equationCount, variableCount]).toEqual([9, 12]);
  for (const [variable, x] of point.entries()) {
    for (const [row, moved] of at(point.with(variable, x + step)).values.entries()) {
      expect(jacobian[row * variableCount + variable]).toBeCloseTo((moved - values[row]) / step, 4);
    }
  }
});
