import { Echelon } from '../../algebra/echelon.ts';
import { QQ } from '../../algebra/field.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import { isZero, ONE, rational, ZERO, type Rational } from '../../algebra/rational.ts';
import type { WeightedSquare } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { coordinates } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';
import { numericalRange, type Matrix } from './dense.ts';
import type { Root } from './roots.ts';
import { decompose, simplestNear, squareRoot, toNumber } from './rounding.ts';
import { centralSolution, iterationWork, type Constraint } from './semidefinite.ts';

/** Find a sum of squares S, of combinations of roots, with image(S) = target in the quotient. */
export type GramProblem = Readonly<{
  quotient: Quotient;
  budget: Budget;
  /** Linear in p. With several sums, the images of all are added. */
  image(p: Polynomial, sum: Root['sum']): Polynomial[];
  /** Without one, S is to have the image 0 and at least one square. */
  target?: readonly Polynomial[];
  /** A linear map that is applied to both sides. */
  project?(vector: Coordinates): Coordinates;
}>;

export type Square = WeightedSquare & Pick<Root, 'sum'>;

export type Coordinates = Map<string, Rational>;

/** The entry of the Gram matrix for two roots, and the image of what it multiplies. */
type Entry = Readonly<{ u: Root; v: Root; image: Coordinates }>;

const TRACE = 'trace';

/** Keeps one iteration of the numerical search, which cannot yield, within a fraction of a second. */
const ITERATION_LIMIT = 150_000;

/** Past this, rounding could overflow. */
const LARGEST_ENTRY = 1e100;

const RANK_TOLERANCES = [1e-4, 1e-2];
const DENOMINATORS = [1, 2, 12, 120, 10_080, 2 ** 24];
const FACE_DEPTH = 3;
const MOST_ROOTS_TO_THIN = 16;

function* coordinatesIn(problem: GramProblem, tuple: readonly Polynomial[]): Steps<Coordinates> {
  const vector = coordinates(yield* problem.quotient.normalForms(tuple));
  return problem.project?.(vector) ?? vector;
}

function* entriesOf(problem: GramProblem, roots: readonly Root[]): Steps<Entry[] | undefined> {
  const { quotient, budget } = problem;
  const { algebra } = quotient;
  const entries: Entry[] = [];
  for (const block of Map.groupBy(roots, (root) => root.block).values()) {
    for (const [i, u] of block.entries()) {
      for (const v of block.slice(i)) {
        if (budget.isSpent) return undefined;
        const half = algebra.multiply(algebra.adjoint(u.f), v.f);
        const whole = u === v ? half : algebra.add(half, algebra.adjoint(half));
        entries.push({
          u,
          v,
          image: yield* coordinatesIn(problem, problem.image(whole, u.sum)),
        });
      }
    }
  }
  return entries;
}

function byCoordinate(entries: readonly Entry[]): Map<string, [Entry, Rational][]> {
  const equations = new Map<string, [Entry, Rational][]>();
  for (const entry of entries) {
    for (const [key, c] of entry.image) {
      const equation = equations.get(key);
      if (equation) equation.push([entry, c]);
      else equations.set(key, [[entry, c]]);
    }
  }
  return equations;
}

/** Diagonal entries of one sign that add up to 0 are 0, and so are their rows. */
function* withoutForcedZeros(all: readonly Entry[], target: Coordinates): Steps<readonly Entry[]> {
  for (let entries = all; ; yield) {
    const dead = new Set<Root>();
    for (const [key, equation] of byCoordinate(entries)) {
      if (target.has(key) || equation.some(([{ u, v }]) => u !== v)) continue;
      const signs = new Set(equation.map(([, c]) => c.numerator > 0n));
      if (signs.size === 1) for (const [{ u }] of equation) dead.add(u);
    }
    if (dead.size === 0) return entries;
    entries = entries.filter(({ u, v }) => !dead.has(u) && !dead.has(v));
  }
}

function weighted(quotient: Quotient, weight: Rational, { f, sum }: Root): Square {
  const root = squareRoot(weight);
  return root
    ? { coefficient: ONE, f: quotient.algebra.scale(root, f), sum }
    : { coefficient: weight, f, sum };
}

/** The linear equations for a Gram matrix over some roots. */
class Gram {
  readonly roots: readonly Root[];
  private readonly problem: GramProblem;
  private readonly entries: readonly Entry[];
  private readonly target: Coordinates;
  private readonly places: Map<Root, number>;
  private readonly echelon = new Echelon<Entry>(QQ);
  private readonly free: Entry[] = [];
  /** The numerical matrix is the true one divided by this. */
  private readonly scale: number;

  private constructor(problem: GramProblem, entries: readonly Entry[], target: Coordinates) {
    this.problem = problem;
    this.entries = entries;
    this.target = target;
    this.roots = entries.filter(({ u, v }) => u === v).map(({ u }) => u);
    this.places = new Map(this.roots.map((root, place) => [root, place]));
    const sizes = [...target].map(([key, c]) => (key === TRACE ? 1 : Math.abs(toNumber(c))));
    this.scale = sizes.reduce((a, b) => Math.max(a, b), 0);
  }

  /** Undefined if the equations have no solution at all. */
  static *of(problem: GramProblem, roots: readonly Root[]): Steps<Gram | undefined> {
    const target = yield* coordinatesIn(problem, problem.target ?? []);
    const entries = yield* withoutForcedZeros((yield* entriesOf(problem, roots)) ?? [], target);
    if (entries.length === 0) return undefined;
    const diagonal = entries.filter(({ u, v }) => u === v);
    if (!problem.target) {
      for (const { image } of diagonal) image.set(TRACE, ONE);
      target.set(TRACE, rational(diagonal.length));
    }
    const gram = new Gram(problem, entries, target);
    for (const entry of [...diagonal, ...entries.filter(({ u, v }) => u !== v)]) {
      if (problem.budget.isSpent) return undefined;
      if (yield* gram.echelon.add(entry.image, entry)) gram.free.push(entry);
      problem.budget.spend(10);
    }
    return (yield* gram.echelon.express(target)) && gram;
  }

  get isDetermined(): boolean {
    return this.free.length === 0;
  }

  /** The squares of the exact solution whose free entries have these values, by default 0. */
  *squares(values: ReadonlyMap<Entry, Rational> = new Map()): Steps<Square[] | undefined> {
    const rest = new Map(this.target);
    for (const [entry, value] of values) {
      for (const [key, c] of entry.image) {
        rest.set(key, QQ.subtract(rest.get(key) ?? ZERO, QQ.multiply(value, c)));
      }
    }
    const solved = yield* this.echelon.express([...rest].filter(([, c]) => !isZero(c)));
    const matrix = this.roots.map(() => this.roots.map(() => ZERO));
    for (const [entry, value] of [...values, ...(solved ?? [])]) {
      const [i, j] = this.placeOf(entry);
      matrix[i][j] = matrix[j][i] = value;
    }
    const dyads = solved && (yield* decompose(matrix));
    const { quotient } = this.problem;
    return dyads?.map(({ weight, vector }) => weighted(quotient, weight, this.combined(vector)));
  }

  /** The free entries of G as fractions with this denominator. */
  rounded(G: Matrix, denominator: number): Map<Entry, Rational> {
    return new Map(
      this.free.map((entry) => {
        const [i, j] = this.placeOf(entry);
        return [entry, rational(Math.round(G[i][j] * this.scale * denominator), denominator)];
      }),
    );
  }

  *centre(): Steps<Matrix | undefined> {
    const equations = byCoordinate(this.entries);
    const constraints = this.echelon.rows.map(({ pivot }): Constraint => {
      const entries = (equations.get(`${pivot}`) ?? []).map(([entry, c]) => {
        const [row, column] = this.placeOf(entry);
        return { row, column, coefficient: toNumber(c) };
      });
      return { entries, value: toNumber(this.target.get(`${pivot}`) ?? ZERO) / this.scale };
    });
    if (iterationWork(this.roots.length, constraints) > ITERATION_LIMIT) return undefined;
    const G = yield* centralSolution(this.roots.length, constraints, this.problem.budget);
    return G?.every((row) => row.every((x) => Math.abs(x * this.scale) < LARGEST_ENTRY))
      ? G
      : undefined;
  }

  /** Fewer roots that span the range of G, if it is singular and its range is rational. */
  face(G: Matrix, tolerance: number): Root[] | undefined {
    const range = numericalRange(G, tolerance);
    if (range.length === this.roots.length) return undefined;
    const vectors = range.map((row) => Array.from(row, (x) => simplestNear(x, 10 * tolerance)));
    const isRational = vectors.every((vector) => vector.every((c) => c !== undefined));
    return isRational ? vectors.map((vector) => this.combined(vector)) : undefined;
  }

  private placeOf({ u, v }: Entry): [number, number] {
    return [this.places.get(u) ?? 0, this.places.get(v) ?? 0];
  }

  /** The vector is nonzero, and is so in one block only. */
  private combined(vector: readonly (Rational | undefined)[]): Root {
    const { algebra } = this.problem.quotient;
    const parts = this.roots.flatMap((root, i) => {
      const c = vector[i] ?? ZERO;
      return isZero(c) ? [] : [{ ...root, f: algebra.scale(c, root.f) }];
    });
    const summands = parts.map(({ f }) => f);
    return { ...parts[0], f: algebra.sum(parts[0].f, summands) };
  }
}

/** Rounds a central solution; where that is singular, solves again on the face that holds it. */
function* solve(problem: GramProblem, gram: Gram, depth = 0): Steps<Square[] | undefined> {
  const plain = yield* gram.squares();
  if (plain || gram.isDetermined) return plain;
  const G = yield* gram.centre();
  if (!G) return undefined;
  for (const tolerance of depth < FACE_DEPTH ? RANK_TOLERANCES : []) {
    const face = gram.face(G, tolerance);
    const smaller = face && (yield* Gram.of(problem, face));
    const squares = smaller && (yield* solve(problem, smaller, depth + 1));
    if (squares) return squares;
  }
  for (const denominator of DENOMINATORS) {
    const squares = yield* gram.squares(gram.rounded(G, denominator));
    if (squares) return squares;
  }
  return undefined;
}

/** Exact squares for the problem. While there are several, it tries to do without a root. */
export function* findSquares(
  problem: GramProblem,
  roots: readonly Root[],
): Steps<Square[] | undefined> {
  const gram = yield* Gram.of(problem, roots);
  let squares = gram && (yield* solve(problem, gram));
  if (!gram || !problem.target || gram.roots.length > MOST_ROOTS_TO_THIN) return squares;
  let kept = gram.roots;
  for (const root of gram.roots.toReversed()) {
    if (!squares || squares.length <= 1) break;
    const fewer = kept.filter((other) => other !== root);
    const thinner = yield* Gram.of(problem, fewer);
    const found = thinner && (yield* solve(problem, thinner));
    if (found && found.length <= squares.length) [squares, kept] = [found, fewer];
  }
  return squares;
}
