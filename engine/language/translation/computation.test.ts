import { describe, expect, it } from 'vitest';
import { computationsOf, findingsOf, show } from '../testing/readings.ts';

function generatorsOf(text: string): string[] {
  const [{ quiver, procedure }] = computationsOf(text);
  return procedure.ideal.generators.map((p) => show(quiver, p));
}

function orderOf(text: string) {
  const [{ quiver, order }] = computationsOf(`${text}\ncompute basis(assumptions)`);
  const letters = [...quiver.arrows.keys()].sort((a, b) => order.ranks[a] - order.ranks[b]);
  return letters.map(
    (letter) => `${quiver.arrows[letter].name} ${order.weights[letter]} ${order.blocks[letter]}`,
  );
}

function procedureOf(call: string) {
  return computationsOf(`operators a, b\nideal J = (a b^*)\ncompute ${call}`)[0].procedure;
}

describe('an ideal', () => {
  it('has the nonzero generators of its own list and of the lists that it names', () => {
    const text =
      'operators a, b\nassume a = b\nideal K = (J, 0, I, J,)\nideal J = (assumptions, a a)\ncompute basis(K)';
    expect(generatorsOf(text)).toEqual(['-b + a', 'a a', 'I']);
  });

  it('of assumptions has adjoint identities only if the worksheet uses an adjoint', () => {
    const text = 'operators a, b\nassume a b = 0\ncompute basis(assumptions)\nprove a = ';
    expect(generatorsOf(`${text}b`)).toEqual(['a b']);
    expect(generatorsOf(`${text}b^*`)).toEqual(['a b', 'b^* a^*']);
  });

  it('of assumptions has the equations of an inverse in that line alone', () => {
    const [first, second] = computationsOf(
      'operators a\ncompute normal_form(a a^-1)\ncompute basis(assumptions)',
    );
    expect([first, second].map(({ procedure }) => procedure.ideal.generators.length)).toEqual([
      2, 0,
    ]);
  });

  it('gets a warning if it has an inverse without its equations', () => {
    expect(
      findingsOf('operators a\nideal J = (a^-1 - a)\ncompute basis(J)', 'warning'),
    ).toHaveLength(1);
  });
});

describe('the order', () => {
  it('is that of declaration by default, each operator before its adjoint', () => {
    expect(orderOf('operators b, a\nassume a^* = b')).toEqual([
      'b 1 0',
      'b^* 1 0',
      'a 1 0',
      'a^* 1 0',
    ]);
  });

  it('has weights and blocks, and starts with what the line leaves out', () => {
    expect(orderOf('operators a, b, c, d\norder c:3 < a << b:2')).toEqual([
      'd 1 0',
      'c 3 0',
      'a 1 0',
      'b 2 1',
    ]);
  });

  it('places the inverses that the task has and skips the others', () => {
    expect(orderOf('operators a, b\nassume a^-1 = b\norder b << b^-1 << a^-1')).toEqual([
      'a 1 0',
      'b 1 0',
      'a^-1 1 1',
    ]);
  });
});

describe('a procedure', () => {
  it('eliminates an adjoint with its operator', () => {
    expect(procedureOf('eliminate(J, b)')).toMatchObject({ letters: [2, 3] });
  });

  it.each([
    ['total', [[1], [1], [1], [1]]],
    [
      'adjoint',
      [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ],
    ],
    ['adjoint, a', [[0], [0], [1], [-1]]],
    [
      'a: (1/2, 0), b^*: (-1/3, 2)',
      [
        [3, 0],
        [0, 0],
        [0, 0],
        [-2, 2],
      ],
    ],
  ])('has the degree matrix for %s', (grading, degrees) => {
    expect(procedureOf(`homogeneous(J, ${grading})`)).toMatchObject({ degrees });
  });

  it('takes a bound and the tag construction, in any letter case', () => {
    const [computation] = computationsOf(
      'operators a\nCOMPUTE Right_Basis(Assumptions, ALL) Up To Degree 5 By Tags.',
    );
    expect(computation).toMatchObject({
      procedure: { name: 'right_basis', all: true },
      maxDegree: 5,
      byTags: true,
    });
  });
});
