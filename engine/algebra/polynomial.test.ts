import { expect, test } from 'vitest';
import { QQ } from './field.ts';
import { formatNamed, toNamed } from './named.ts';
import { deglex, wordComparison } from './order.ts';
import { PathAlgebra } from './polynomial.ts';
import { withAdjointPair } from './quiver.ts';
import { rational } from './rational.ts';

const quiver = withAdjointPair({ spaces: ['U', 'V'], arrows: [] }, 'A', { from: 0, to: 1 });
const algebra = new PathAlgebra(QQ, quiver);
const [a, adjoint] = [algebra.letter(0), algebra.letter(1)];
const written = (p) => formatNamed(toNamed(quiver, p));

test('products, adjoints and substitutions keep their types', () => {
  const p = algebra.subtract(
    algebra.multiply(adjoint, a),
    algebra.scale(rational(1, 2), algebra.identity(0)),
  );
  expect(written(p)).toBe('A^* A - 1/2 I');
  expect(written(algebra.adjoint(algebra.multiply(a, p)))).toBe('A^* A A^* - 1/2 A^*');
  expect(written(algebra.substitute(p, new Map([[0, algebra.zero(a)]])))).toBe('-1/2 I');
});

test('an ill-typed operation is refused, also between identities', () => {
  expect(() => algebra.multiply(a, a)).toThrow('cannot apply U -> V after U -> V');
  expect(() => algebra.add(algebra.identity(0), algebra.identity(1))).toThrow(TypeError);
});

test('words compare by blocks, then weights, then from the left', () => {
  const compare = (order, u, v) => Math.sign(wordComparison({ ...deglex(3), ...order })(u, v));
  expect(compare({}, [2], [0, 0])).toBe(-1);
  expect(compare({}, [1, 0], [0, 2])).toBe(1);
  expect(compare({ weights: [1, 1, 3] }, [2], [0, 0])).toBe(1);
  expect(compare({ blocks: [0, 0, 1] }, [2], [1, 1, 1, 1])).toBe(1);
});
