import type { Field } from '../../algebra/field.ts';
import type { Random } from '../../algebra/random.ts';
import { ONE, rational, ZERO, type Rational } from '../../algebra/rational.ts';
import { inverseOf } from './elimination.ts';
import {
  add,
  entryOf,
  identityMatrix,
  matrixOf,
  multiply,
  subtract,
  transpose,
  type Matrix,
  type Shape,
} from './matrix.ts';

const SCALARS = [1, 1, 1, 1, -1, -1, 2, 2, -2, 3];

/** Small random matrices of the kinds that chance alone rarely gives. */
export class Families {
  private readonly field: Field;
  private readonly random: Random;
  /** Out of 8, how many entries are nonzero. */
  private readonly density: number;
  /** In some trials most matrices come from one family, as products of them then stay special. */
  private readonly favourite?: number;

  constructor(field: Field, random: Random) {
    this.field = field;
    this.random = random;
    this.density = [2, 3, 4, 4, 5, 7][random(6)];
    if (random(3) === 0) this.favourite = [1, 2, 2, 3, 4, 5, 6, 10][random(8)];
  }

  /** From the favourite or one of the first `count` families; the plain ones come first. */
  draw(shape: Shape, count = Infinity): Matrix {
    const size = shape.rows;
    const any = [
      () => this.sparse(shape),
      () => this.lowRank(shape),
      () => this.weightedShift(shape, () => this.nonzero()),
      () => this.partialIsometry(shape),
    ];
    const square = [
      () => this.idempotent(size),
      () => this.projection(size),
      () => this.conjugated(this.triangular(size, () => ZERO)),
      () => this.gram(size),
      () => this.normal(size),
      () => this.conjugated(this.diagonal(size, () => this.sign())),
      () => this.conjugated(this.triangular(size, () => this.scalar())),
    ];
    const families = shape.rows === shape.columns ? [...any, ...square] : any;
    const favourite = this.random(8) > 0 ? families[this.favourite ?? -1] : undefined;
    return (favourite ?? families[this.random(Math.min(count, families.length))])();
  }

  scalar(): Rational {
    return this.random(8) < this.density ? this.nonzero() : ZERO;
  }

  private nonzero(): Rational {
    return this.field.from(rational(SCALARS[this.random(SCALARS.length)]));
  }

  private sign(): Rational {
    return this.random(2) === 0 ? ONE : this.field.negate(ONE);
  }

  private sparse(shape: Shape): Matrix {
    return matrixOf(shape, () => this.scalar());
  }

  private dense(shape: Shape): Matrix {
    return matrixOf(shape, () => (this.random(4) === 0 ? ZERO : this.nonzero()));
  }

  private lowRank({ rows, columns }: Shape): Matrix {
    const rank = 1 + this.random(Math.max(1, Math.min(rows, columns) - 1));
    return multiply(
      this.field,
      this.dense({ rows, columns: rank }),
      this.dense({ rows: rank, columns }),
    );
  }

  /** At most one entry in each row and column. */
  private weightedShift(shape: Shape, weight: () => Rational): Matrix {
    const places = Array.from(
      { length: Math.max(shape.rows, shape.columns) + this.random(2) },
      (_, i) => i,
    );
    const targets = Array.from(
      { length: shape.rows },
      () => places.splice(this.random(places.length), 1)[0],
    );
    return matrixOf(shape, (i, j) => (targets[i] === j ? weight() : ZERO));
  }

  private diagonal(size: number, entry: () => Rational): Matrix {
    return matrixOf({ rows: size, columns: size }, (i, j) => (i === j ? entry() : ZERO));
  }

  private triangular(size: number, onDiagonal: () => Rational): Matrix {
    return matrixOf({ rows: size, columns: size }, (i, j) => {
      if (i === j) return onDiagonal();
      return i > j ? ZERO : j === i + 1 && this.random(2) === 0 ? ONE : this.scalar();
    });
  }

  /** Half the time, S A S^-1 for a unimodular S. */
  private conjugated(a: Matrix): Matrix {
    if (this.random(2) === 0) return a;
    const s = transpose(this.triangular(a.rows, () => ONE));
    return multiply(this.field, s, a, inverseOf(this.field, 'inverse', s)!);
  }

  private idempotent(size: number): Matrix {
    const d = this.diagonal(size, () => (this.random(2) === 0 ? ONE : ZERO));
    const s = this.dense(d);
    const inverse = inverseOf(this.field, 'inverse', s);
    return inverse ? multiply(this.field, s, d, inverse) : this.conjugated(d);
  }

  private projection(size: number): Matrix {
    const shape = { rows: size, columns: 1 + this.random(Math.max(1, size - 1)) };
    const span = this.random(2) === 0 ? this.sparse(shape) : this.dense(shape);
    const pinv = inverseOf(this.field, 'pinv', span);
    return pinv ? multiply(this.field, span, pinv) : identityMatrix(size);
  }

  private gram(size: number): Matrix {
    const q = this.dense({ rows: 1 + this.random(size + 1), columns: size });
    return multiply(this.field, transpose(q), q);
  }

  /** The identity or a reflection: rational and orthogonal. */
  private orthogonal(size: number): Matrix {
    const identity = identityMatrix(size);
    if (this.random(2) === 0) return identity;
    const p = this.projection(size);
    return subtract(this.field, identity, add(this.field, p, p));
  }

  private partialIsometry(shape: Shape): Matrix {
    const shift = this.weightedShift(shape, () => this.sign());
    return multiply(this.field, this.orthogonal(shape.rows), shift, this.orthogonal(shape.columns));
  }

  /** Orthogonally similar to a diagonal matrix with perhaps one block (a, b; −b, a). */
  private normal(size: number): Matrix {
    const d = this.diagonal(size, () => this.scalar());
    const b = size > 1 && this.random(2) === 0 ? this.nonzero() : undefined;
    const block = matrixOf(d, (i, j) => {
      if (!b || i > 1 || j > 1) return entryOf(d, i, j);
      return i === j ? d.entries[0] : i < j ? b : this.field.negate(b);
    });
    const u = this.orthogonal(size);
    return multiply(this.field, u, block, transpose(u));
  }
}
