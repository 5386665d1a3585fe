import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fieldOf } from '../algebra/field.ts';
import { deglex } from '../algebra/order.ts';
import { PathAlgebra } from '../algebra/polynomial.ts';
import { freeQuiver } from '../algebra/quiver.ts';
import { Completion } from './completion.ts';
import { finish } from './steps.ts';
import { createTeam } from './team.ts';
import { naiveBasis } from './testing/buchberger.ts';
import {
  freePresentation,
  growingSystem,
  randomPolynomial,
  randomPresentation,
} from './testing/presentations.ts';

function lines(presentation, maxDegree = Infinity, options = {}) {
  const completion = new Completion(presentation, options);
  finish(completion.run(maxDegree));
  return finish(completion.reducedLines());
}

describe('against a naive Buchberger on random ideals, quivers and orders', () => {
  const cases = Array.from({ length: Number(process.env.COFACTOR_SEEDS ?? 300) }, (_, seed) => {
    const drawn = randomPresentation(seed);
    return { seed, ...drawn, naive: naiveBasis(drawn.presentation, 7) };
  }).filter(({ naive, homogeneous }) => naive && (naive.complete || homogeneous));

  test('most seeds give a case, of each kind', () => {
    expect(cases.filter(({ homogeneous }) => homogeneous).length).toBeGreaterThan(100);
    expect(cases.filter(({ homogeneous }) => !homogeneous).length).toBeGreaterThan(100);
    expect(cases.filter(({ naive }) => !naive.complete).length).toBeGreaterThan(20);
  });

  test.each([
    ['by default', {}],
    ['modulo primes', { primes: [] }],
    ['in exact arithmetic', { exact: true }],
    ['with no room for a table', { primes: [], memoryBytes: 1 }],
  ])('the reduced basis is the same %s', (_, options) => {
    for (const { seed, presentation, naive } of cases) {
      const completion = new Completion(presentation, options);
      const outcome = finish(completion.run(naive.complete ? Infinity : 7));
      expect(finish(completion.reducedBasis()), `seed ${seed}`).toEqual(naive.basis);
      if (naive.complete) expect(outcome).toBe('complete');
    }
  });

  test('every element has a derivation that adds up', () => {
    for (const { seed, presentation, naive } of cases) {
      const { field, quiver, generators } = presentation;
      const algebra = new PathAlgebra(field, quiver);
      const completion = new Completion(presentation, { trace: true });
      finish(completion.run(naive.complete ? Infinity : 7));
      for (const element of naive.basis.slice(-4)) {
        const { lemmas, summands } = finish(completion.derive(element));
        [...lemmas, { polynomial: element, summands }].forEach(({ polynomial, summands }, i) => {
          const products = summands.map(({ coefficient, left, of, right }) => {
            const cited =
              of.kind === 'generator'
                ? generators[of.index]
                : lemmas.slice(0, i)[of.index].polynomial;
            const a = algebra.path(left, { from: cited.to, to: polynomial.to });
            const b = algebra.path(right, { from: polynomial.from, to: cited.from });
            return algebra.scale(coefficient, algebra.multiply(algebra.multiply(a, cited), b));
          });
          expect(algebra.sum(polynomial, products), `seed ${seed}`).toEqual(polynomial);
        });
      }
    }
  });

  test('normal forms asked between rounds agree with their residues, and differ from p by a member', () => {
    for (const { seed, presentation, naive, random } of cases.slice(0, 120)) {
      const algebra = new PathAlgebra(presentation.field, presentation.quiver);
      const completion = new Completion(presentation, { trace: true });
      const p = randomPolynomial(presentation, random, { lengths: [0, 2, 3, 4], terms: 5 });
      while (finish(completion.step(7)) === 'advanced') {
        const remainder = finish(completion.normalForm(p));
        const { columns, values } = finish(completion.residues(p));
        const residueField = fieldOf(completion.prime);
        expect(
          new Set(Array.from(columns, (column, i) => `${completion.wordOf(column)}: ${values[i]}`)),
        ).toEqual(
          new Set(
            remainder.terms.map(
              ({ word, coefficient }) => `${word}: ${residueField.from(coefficient).numerator}`,
            ),
          ),
        );
        expect(
          finish(completion.derive(algebra.subtract(p, remainder))),
          `seed ${seed}`,
        ).toBeDefined();
      }
      if (naive.complete) finish(completion.run());
      expect(finish(completion.reducedBasis()), `seed ${seed}`).toEqual(naive.basis);
    }
  });
});

describe('over QQ', () => {
  test('coefficients of any size come out exactly', () => {
    const big = 10n ** 60n + 7n;
    const presentation = freePresentation('xyz', [`y - ${big}x`, `3z - ${big}y`]);
    expect(lines(presentation, Infinity, { primes: [] })).toEqual([
      `y-${big}*x`,
      `z-${big * big}/3*x`,
    ]);
  });

  test('a prime that divides a coefficient of the input is passed over', () => {
    const presentation = freePresentation('xy', ['2147483647yx - xy', 'xx - 2147483629x']);
    const primes = [2147483647, 2147483629];
    expect(lines(presentation, 4, { primes })).toEqual(lines(presentation, 4, { exact: true }));
  });

  test.each([
    ['first', [10007]],
    ['second', [2147483647, 10007]],
  ])('an unlucky %s prime, under which a leading term cancels, is found out', (_, primes) => {
    const presentation = freePresentation('xyz', ['z + 10008y + 123456789012x', 'z + y + x']);
    expect(lines(presentation, Infinity, { primes })).toEqual(
      lines(presentation, Infinity, { exact: true }),
    );
  });

  test('a prime under which a later term cancels is left out for that element', () => {
    const presentation = freePresentation('wxyz', [
      'z + 2y + 10008x + 123456789012w',
      'z + y + x + w',
    ]);
    expect(lines(presentation, Infinity, { primes: [10007] })).toEqual(
      lines(presentation, Infinity, { exact: true }),
    );
  });

  test('a basis says whether it is exact', () => {
    const exactness = (maxDegree, options) => {
      const completion = new Completion(growingSystem(), options);
      finish(completion.run(maxDegree));
      return completion.isExact;
    };
    expect([exactness(5, {}), exactness(9, {}), exactness(9, { exact: true })]).toEqual([
      true,
      false,
      true,
    ]);
    expect(lines(growingSystem(), 9)).toEqual(lines(growingSystem(), 9, { exact: true }));
  });
});

test('without WebAssembly the exact table gives the same basis and residues', () => {
  const answers = () =>
    [0, 32003].map((characteristic) => {
      const completion = new Completion(growingSystem(characteristic), { primes: [] });
      finish(completion.run(7));
      const [p] = freePresentation('abc', ['cccccc - 1/2bcbcb'], characteristic).generators;
      const { columns, values } = finish(completion.residues(p));
      const residues = Array.from(
        columns,
        (column, i) => `${completion.wordOf(column)}: ${values[i]}`,
      );
      return [finish(completion.reducedLines()), residues.sort()];
    });
  const withKernel = answers();
  vi.stubGlobal('WebAssembly', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(answers()).toEqual(withKernel);
});

test('over GF(2) signs vanish', () => {
  expect(lines(freePresentation('xy', ['yx + xy', 'yx - xy + x'], 2))).toEqual(['x']);
});

test('a run says whether the degree bound cut something off', () => {
  const outcome = (polynomials, bound) =>
    finish(new Completion(freePresentation('ab', polynomials)).run(bound));
  expect(outcome(['bab - aba'], 9)).toBe('truncated');
  expect(outcome(['ba - ab'], 2)).toBe('complete');
  expect(outcome(['bbb'], 2)).toBe('truncated');
});

test('entries that depend on each other thousands deep do not overflow the stack', () => {
  for (const characteristic of [0, 101]) {
    const word = 'y'.repeat(3000);
    const presentation = freePresentation('xy', ['yx - xy', `${word}x`], characteristic);
    expect(lines(presentation, 3001)).toEqual(['y*x-x*y', [...`x${word}`].join('*')]);
  }
});

test('three hundred letters work', () => {
  const quiver = freeQuiver(Array.from({ length: 300 }, (_, i) => `x${i}`));
  const algebra = new PathAlgebra(fieldOf(0), quiver);
  const path = (...word) => algebra.path(word, { from: 0, to: 0 });
  const generators = quiver.arrows
    .slice(1)
    .map((_, i) => algebra.subtract(path(i + 1, i), path(i, i + 1)));
  const basis = lines({ field: algebra.field, quiver, order: deglex(300), generators }, 3);
  expect(basis).toContain('x299*x297*x298-x298*x299*x297');
});

test.each([0, 32003])(
  'helper threads change nothing in characteristic %i',
  async (characteristic) => {
    const team = createTeam(3);
    let delivered = 0;
    const collect = () => {
      const deliveries = team.collect();
      for (const { indices } of deliveries) delivered += indices.length;
      return deliveries;
    };
    const alone = lines(growingSystem(characteristic), 11);
    try {
      for (let run = 0; run < 2 || (delivered === 0 && run < 100); run++) {
        const memoryBytes = run === 1 ? 4e6 : undefined;
        expect(
          lines(growingSystem(characteristic), 11, { team: { ...team, collect }, memoryBytes }),
        ).toEqual(alone);
      }
    } finally {
      team.close();
    }
    expect(delivered).toBeGreaterThan(0);
  },
);
