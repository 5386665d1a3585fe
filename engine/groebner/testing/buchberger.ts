import { wordComparison } from '../../algebra/order.ts';
import { leadingTerm, PathAlgebra } from '../../algebra/polynomial.ts';
import { ONE } from '../../algebra/rational.ts';

/**
 * Buchberger's algorithm as a textbook has it: every overlap, lowest degree first, and no criterion.
 * Gives the reduced basis by increasing leading word, and whether no overlap was left out; or
 * undefined once it has taken `fuel` rewriting steps.
 */
export function naiveBasis({ field, quiver, order, generators }, maxDegree, fuel = 4000) {
  const algebra = new PathAlgebra(field, quiver);
  const compare = wordComparison(order);
  const lead = (p) => leadingTerm(p, compare).word;
  const times = (coefficient, left, p, right) =>
    p.terms.map((term) => ({
      coefficient: field.multiply(coefficient, term.coefficient),
      word: [...left, ...term.word, ...right],
    }));

  function occurrence(word, to, g) {
    const divisor = lead(g);
    for (let at = 0; at + divisor.length <= word.length; at++) {
      const space = at === 0 ? to : quiver.arrows[word[at - 1]].from;
      if (space === g.to && divisor.every((letter, i) => word[at + i] === letter)) return at;
    }
    return -1;
  }

  function reduce(p, basis) {
    const remainder = [];
    while (p.terms.length > 0 && fuel-- > 0) {
      const term = leadingTerm(p, compare);
      if (term.coefficient.denominator > 10n ** 200n || p.terms.length > 150) fuel = 0;
      const g = basis.find((g) => occurrence(term.word, p.to, g) >= 0);
      if (g) {
        const at = occurrence(term.word, p.to, g);
        const [left, right] = [term.word.slice(0, at), term.word.slice(at + lead(g).length)];
        p = algebra.collect(p, [
          ...p.terms,
          ...times(field.negate(term.coefficient), left, g, right),
        ]);
      } else {
        remainder.push(term);
        p = { ...p, terms: p.terms.filter((other) => other !== term) };
      }
    }
    return algebra.collect(p, remainder);
  }

  function overlaps(f, g) {
    const [u, v] = [lead(f), lead(g)];
    const found = [];
    for (let shared = 1; shared < Math.min(u.length, v.length); shared++) {
      if (!v.slice(0, shared).every((letter, i) => u[u.length - shared + i] === letter)) continue;
      const terms = [
        ...times(ONE, [], f, v.slice(shared)),
        ...times(field.negate(ONE), u.slice(0, -shared), g, []),
      ];
      const p = algebra.collect({ from: g.from, to: f.to }, terms);
      found.push({ degree: u.length + v.length - shared, p, parents: [f, g] });
    }
    return found;
  }

  let basis = [];
  let queue = generators.map((p) => ({ degree: 0, p, parents: [] }));
  while (queue.length > 0 && queue[0].degree <= maxDegree && fuel > 0) {
    const remainder = reduce(queue.shift().p, basis);
    if (remainder.terms.length === 0) continue;
    const h = algebra.monic(remainder, compare);
    const retired = basis.filter((g) => occurrence(lead(g), g.to, h) >= 0);
    basis = [...basis.filter((g) => !retired.includes(g)), h];
    queue = queue.filter(({ parents }) => !parents.some((g) => retired.includes(g)));
    queue.push(...retired.map((p) => ({ degree: 0, p, parents: [] })));
    for (const g of basis) queue.push(...overlaps(g, h), ...(g === h ? [] : overlaps(h, g)));
    queue.sort((a, b) => a.degree - b.degree);
  }
  const reduced = basis.map((g) =>
    reduce(
      g,
      basis.filter((other) => other !== g),
    ),
  );
  if (fuel <= 0) return undefined;
  reduced.sort((f, g) => compare(lead(f), lead(g)) || f.to - g.to);
  return { basis: reduced, complete: queue.length === 0 };
}
