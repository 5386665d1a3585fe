import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { readMs } from '../../language/ms.ts';
import { exported, isInstalled } from '../testing/export.ts';

const ONE_ZERO_SPACE = 'A : U -> V\nB : V -> U\nC : U -> W\nassume A B = I and A B = 0\n';

describe('.ms', () => {
  test('variables rise as in the order line, with a line for each block', () => {
    const source = `field GF(7)
operators x, y, z
order z < x << y
ideal J = (x z - 2 y, x^2 - 1)
compute basis(J)`;
    const text = exported('ms', source);
    expect(text).toBe('z,x,\ny\n7\n-2*y+x*z,\nx*x-1\n');
    expect(readMs(text).system?.order.blocks).toEqual([0, 0, 1]);
  });

  test('among several spaces an identity is a variable, not 1', () => {
    expect(exported('ms', `${ONE_ZERO_SPACE}prove C = 0`)).toBe(
      'e_V,A,B,C\n0\nA*B-e_V,\nA*B,\ne_V*e_V-e_V,\ne_V*A-A,\nB*e_V-B\n',
    );
  });

  test('names become distinct ASCII', () => {
    const text = exported('ms', "operators α, β, A, A_adj, A', x\nassume (α β)^+ = 1/2 A^* A'");
    const names = readMs(text).system!.quiver.arrows.map(({ name }) => name);
    expect(new Set(names).size).toBe(14);
    expect(text).toMatch(/^[\w,*/+\n-]+$/);
  });

  test('what the format cannot hold is refused', () => {
    const weighted = 'operators a, b\norder a:1 < b:3\nassume a = b\ncompute basis(assumptions)';
    expect(() => exported('ms', weighted)).toThrow('weights');
    expect(() => exported('ms', 'operators a')).toThrow('gives none');
  });
});

describe.skipIf(!isInstalled('Singular'))('Singular', () => {
  /** The polynomials that the script prints. */
  function run(source: string): string[] {
    const input = exported('singular', source);
    const output = execFileSync('Singular', ['-q', '--no-rc'], { input, encoding: 'utf8' });
    expect(output).not.toMatch(/\?|\*\*/);
    return [...output.matchAll(/\]=(.*)/g)].map(([, polynomial]) => polynomial);
  }

  test('a true identity reduces to 0, whatever the title and the names', () => {
    const source = `title "; quit; ü
std : U -> V
X, ring : V -> U
assume pinv(X, std) and pinv(ring, std)
prove X = ring`;
    expect(run(source)).toEqual(['0']);
  });

  test('a space that is zero makes no other space zero', () => {
    expect(run(`${ONE_ZERO_SPACE}prove C = 0 and A = 0`)).toEqual(['C', '0']);
  });

  test('blocks, weights, fractions and fields carry over', () => {
    const remainder = (head: string, expression: string) =>
      run(`${head}\noperators a, b\nassume 2 b = a^2\ncompute normal_form(${expression})`);
    expect(remainder('', 'a^2')).toEqual(['2*b']);
    expect(remainder('order a << b', '1/3 b')).toEqual(['1/6*a*a']);
    expect(remainder('order a:1 < b:3', 'b')).toEqual(['1/2*a*a']);
    expect(remainder('field GF(5)\norder a << b', 'b')).toEqual(['-2*a*a']);
  });

  test('every kind of task gives a script that runs', () => {
    const source = `operators x, y
ideal J = (x y - y x)
right ideal R = (x y + x, x)
compute basis(J) up to degree 5
compute basis(R)
compute intersect(J, R)
prove exists z with z = x iff positive(x)`;
    expect(run(source).slice(0, 3)).toEqual(['y*x-x*y', 'x', '-y*x+x*y']);
  });
});
