import { Echelon } from '../../algebra/echelon.ts';
import { degree, isZeroPolynomial, type Polynomial } from '../../algebra/polynomial.ts';
import { parseRational, type Rational } from '../../algebra/rational.ts';
import { Ring, type Path } from '../../algebra/ring.ts';
import { wordKey } from '../../algebra/word.ts';
import type { Answer } from '../../certificate/result.ts';
import { Completion } from '../../groebner/completion.ts';
import { finish } from '../../groebner/steps.ts';
import type { Computation, Ideal, IdealKind } from '../../language/worksheet.ts';

export type Reduce = (p: Polynomial) => Polynomial;

/** Where the leading word stands in the path as the kind of ideal allows, or −1. */
export function placeOf(ring: Ring, kind: IdealKind, lead: Path, path: Path): number {
  const spaces = [path.to, ...path.word.map((letter) => ring.quiver.arrows[letter].from)];
  return spaces.findIndex(
    (space, i) =>
      space === lead.to &&
      wordKey(path.word).startsWith(wordKey(lead.word), i) &&
      (kind !== 'right' || i === 0) &&
      (kind !== 'left' || i + lead.word.length === path.word.length),
  );
}

/** Textbook division by monic polynomials. */
export function divide(
  ring: Ring,
  kind: IdealKind,
  divisors: readonly Polynomial[],
  p: Polynomial,
) {
  search: for (;;) {
    for (const { coefficient, word } of p.terms) {
      for (const g of divisors) {
        const lead = ring.lead(g);
        const at = placeOf(ring, kind, lead, { ...p, word });
        if (at < 0) continue;
        const left = ring.path(word.slice(0, at), { from: g.to, to: p.to });
        const right = ring.path(word.slice(at + lead.word.length), { from: p.from, to: g.from });
        p = ring.subtract(p, ring.scale(coefficient, ring.multiply(ring.multiply(left, g), right)));
        continue search;
      }
    }
    return p;
  }
}

/** The normal form modulo an ideal, unless it is two-sided and its basis does not end soon. */
export function reducerOf(
  ring: Ring,
  { kind, generators }: Ideal,
  limit: number,
): Reduce | undefined {
  if (kind === 'two-sided') {
    const completion = new Completion({ ...ring, generators });
    if (finish(completion.run(limit)) === 'truncated') return undefined;
    return (p) => finish(completion.normalForm(p));
  }
  let basis: Polynomial[] = [];
  for (const waiting = [...generators]; waiting.length > 0;) {
    const remainder = divide(ring, kind, basis, waiting.pop()!);
    if (isZeroPolynomial(remainder)) continue;
    const isRetired = (g: Polynomial) =>
      placeOf(ring, kind, ring.lead(remainder), ring.lead(g)) >= 0;
    waiting.push(...basis.filter(isRetired));
    basis = [...basis.filter((g) => !isRetired(g)), ring.monic(remainder, ring.compare)];
  }
  return (p) => divide(ring, kind, basis, p);
}

/** The elements of an answer that fit the quiver. */
export function polynomialsOf(computation: Computation, { elements, types }: Answer): Polynomial[] {
  const ring = new Ring(computation);
  const { spaces, arrows } = ring.quiver;
  return elements.flatMap((element, i) => {
    const type = types[i];
    if (!type) return [];
    const terms = element.map(([coefficient, names]) => ({
      coefficient: parseRational(coefficient)!,
      word: names.map((name) => arrows.findIndex((arrow) => arrow.name === name)),
    }));
    return [ring.collect({ from: spaces.indexOf(type[0]), to: spaces.indexOf(type[1]) }, terms)];
  });
}

export function pathsUpTo({ quiver }: Ring, limit: number): Path[] {
  const paths: Path[] = quiver.spaces.map((_, to) => ({ word: [], from: to, to }));
  for (const { word, from, to } of paths) {
    for (const [letter, arrow] of quiver.arrows.entries()) {
      if (word.length < limit && arrow.to === from) {
        paths.push({ word: [...word, letter], from: arrow.from, to });
      }
    }
  }
  return paths;
}

/** The dimension of the kernel of a map that sends each path to some labelled polynomials. */
export function kernelDimension(
  ring: Ring,
  paths: readonly Path[],
  images: (path: Polynomial) => readonly (readonly [label: string, Polynomial])[],
): number {
  const echelon = new Echelon<Path>(ring.field);
  for (const path of paths) {
    const vector = images(ring.path(path.word, path)).flatMap(([label, { to, terms }]) =>
      terms.map(({ word, coefficient }): [string, Rational] => [
        `${label} ${to} ${word}`,
        coefficient,
      ]),
    );
    finish(echelon.add(vector, path));
  }
  return paths.length - echelon.rows.length;
}

/** Whether a polynomial is a combination of the products of the generators, up to a degree. */
export function spanOfProducts(ring: Ring, generators: readonly Polynomial[], limit: number) {
  const echelon = new Echelon<Polynomial>(ring.field);
  const vectorOf = ({ to, terms }: Polynomial) =>
    terms.map(({ word, coefficient }) => [`${to} ${word}`, coefficient] as const);
  const products = ring.quiver.spaces.map((_, space) => ring.identity(space));
  for (const p of products) {
    if (degree(p) > limit || finish(echelon.add(vectorOf(p), p))) continue;
    products.push(...generators.filter(({ to }) => to === p.from).map((s) => ring.multiply(p, s)));
  }
  return (p: Polynomial): boolean => finish(echelon.express(vectorOf(p))) !== undefined;
}
