import { isZero, ONE, ZERO, type Rational } from '../../algebra/rational.ts';
import type { Expression } from '../../language/worksheet.ts';
import { kernelBasis } from './elimination.ts';
import { entryOf, matrixOf } from './matrix.ts';
import type { Model } from './model.ts';
import { degreeIn, sidesOf, type Atom, type Unknown } from './statement.ts';

/** The entries of the unknowns' matrices, one matrix after the other. */
export type Point = readonly Rational[];

export type AffineSpace = Readonly<{ origin: Point; directions: readonly Point[] }>;

/** Some unknowns, and the conditions on them that are linear once all else is fixed. */
export class LinearConditions {
  readonly atoms: readonly Atom[];
  private readonly unknowns: readonly Unknown[];
  private readonly degree: (expression: Expression) => number;

  constructor(unknowns: readonly Unknown[], atoms: readonly Atom[]) {
    this.unknowns = unknowns;
    this.degree = degreeIn(new Set(unknowns.map(({ key }) => key)));
    this.atoms = atoms.filter((atom) => this.hasAffineResidual(atom));
  }

  /** The model with these values for the unknowns. */
  at(model: Model, point: Point): Model {
    let next = 0;
    const matrices = this.unknowns.map(
      (unknown) => [unknown.key, matrixOf(model.shapeOf(unknown), () => point[next++])] as const,
    );
    return model.with(matrices, (expression) => this.degree(expression) === 0);
  }

  /**
   * All solutions over the field; undefined if there is none. The coefficients are real, so the real
   * part of a complex solution would be one. Every other value in the atoms must be defined.
   */
  solve(model: Model): AffineSpace | undefined {
    const { field } = model;
    const shapes = this.unknowns.map((unknown) => model.shapeOf(unknown));
    const size = shapes.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
    // The residuals at each unit vector, and last at 0.
    const probes = Array.from({ length: size + 1 }, (_, unit) => {
      const probe = this.at(
        model,
        Array.from({ length: size }, (_, i) => (i === unit ? ONE : ZERO)),
      );
      return this.atoms.flatMap((atom) => probe.residual(atom)!.entries);
    });
    const constant = probes[size];
    const system = matrixOf({ rows: constant.length, columns: size + 1 }, (i, j) =>
      j === size || isZero(constant[i]) ? probes[j][i] : field.subtract(probes[j][i], constant[i]),
    );
    const kernel = kernelBasis(field, system);
    if (kernel.columns === 0 || isZero(entryOf(kernel, size, kernel.columns - 1))) return undefined;
    const points = Array.from({ length: kernel.columns }, (_, j) =>
      Array.from({ length: size }, (_, i) => entryOf(kernel, i, j)),
    );
    return { origin: points[points.length - 1], directions: points.slice(0, -1) };
  }

  private hasAffineResidual(atom: Atom): boolean {
    const [first, second = 0] = sidesOf(atom).map(this.degree);
    if (atom.kind === 'right_cancellable') return first === 0;
    if (atom.kind !== 'inclusion') return Math.max(first, second) <= 1;
    // A basis of a kernel, or equations for a range, do not depend linearly on the operator.
    if (atom.smaller.kind === 'kernel' && first > 0) return false;
    if (atom.larger.kind === 'range' && second > 0) return false;
    return first + second <= 1;
  }
}
