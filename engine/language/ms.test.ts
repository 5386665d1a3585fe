import { describe, expect, it } from 'vitest';
import { msToWorksheet, readMs, type MsOptions } from './ms.ts';
import { computationsOf, show } from './testing/readings.ts';

function generatorsOf(text: string, options?: MsOptions): string[] | undefined {
  const { system } = readMs(text, options);
  return system?.generators.map((p) => show(system.quiver, p));
}

describe('a .ms file', () => {
  it.each([
    'x,y\n0\nx*y-2*y*x,\nx*x-1\n',
    '\uFEFFx,y\r\n0\r\nx*y-2*y*x,\r\nx*x-1',
    '\n x , y ,\n\n 0 \n\n x * y\t− 2 * y * x , x^2 - 1 ,\n\n',
    'x,y\r0\rx*y\r-2*y*x,0,,x*x-x+x-1;',
    '# a system\nx,y # variables\n0\n+x*y+-4/2*y*x,\u00A0x·x-x^0.',
    'x,y\n0\nx*y-y*2*x,0.5x*x+x*x/2-1',
  ])('is read as people type it: %j', (text) => {
    expect(generatorsOf(text)).toEqual(['-2 y x + x y', 'x x - I']);
  });

  it('may have constants, repeated generators or none', () => {
    expect(generatorsOf('x\n0\n3,x,x')).toEqual(['3 I', 'x', 'x']);
    expect(generatorsOf('x\n0')).toEqual([]);
  });

  it('has its first variable smallest, and a greater block after each line break', () => {
    expect(readMs('c,b,\na,\nd\n0\na').system?.order).toEqual({
      ranks: [0, 1, 2, 3],
      weights: [1, 1, 1, 1],
      blocks: [0, 0, 1, 2],
    });
  });

  it('is read in the characteristic of the option, with exact coefficients of any size', () => {
    expect(generatorsOf('x\n7\n7*x,x/2-1')).toEqual(['4 x + 6 I']);
    expect(generatorsOf('x\n7\n9007199254740993*x', { characteristic: 0 })).toEqual([
      '9007199254740993 x',
    ]);
    expect(readMs('x\n0\nx', { characteristic: 4 }).diagnostics[0].message).toContain(
      '4 is neither',
    );
  });

  it.each([
    ['', '1:1 Expected a variable'],
    ['x y\n0\nx', '1:3 Expected a comma between the variables'],
    ['x,x\n0\nx', '1:3 The variable x is listed twice'],
    ['x,y\nx*y', '2:1 Expected a line with the characteristic'],
    ['x,y\n2*x*y', '2:2 Expected the characteristic alone'],
    ['x\n6\nx', '2:1 The characteristic must be 0 or a prime'],
    ['x,y\n0\nx*y\ny*x', '3:4 Put a comma after this polynomial'],
    ['x,y\n0\nx-2\ny', '3:4 Put a comma after this polynomial'],
    ['x,y\n0\nx y', '3:3 Expected *, +, - or a comma'],
    ['x,y\n0\nxy', '3:1 xy is not in the list of variables. Did you mean x*y?'],
    [
      'x,y\n0\nx*(x+y)',
      '3:3 Expected a variable or a number, but found "(". A .ms file has no brackets',
    ],
    ['x\n0\nx^-1', '3:3 Expected a whole number'],
    ['x\n0\nx+', '3:3 Expected a variable or a number, but the file ends'],
    ['x\n3\nx/6', '3:3 This divides by 0 in characteristic 3'],
    ['x\n0\nx^99999999999', '3:1 A word has at most 10,000 letters'],
    [`x\n0\n${'9'.repeat(10_001)}`, '3:1 A coefficient has at most 10,000 digits'],
    [`x\n0\n${'x^10000,'.repeat(1601)}`, 'A .ms file has at most'],
    [`x\n0\n${'x,'.repeat(2_000_002)}`, '3:4000002 A .ms file has at most'],
  ])('gets a located error (%#)', (text, expected) => {
    const findings = readMs(text).diagnostics.map(
      ({ line, column, message }) => `${line}:${column} ${message}`,
    );
    expect(findings).toEqual([expect.stringContaining(expected)]);
  });

  it('gets an error for each faulty polynomial', () => {
    expect(readMs('x\n0\ny,\nx,\nx**x').diagnostics.map(({ line }) => line)).toEqual([3, 5]);
  });

  it('becomes a worksheet even where its variables are keywords there', () => {
    const { source = '' } = msToWorksheet('and,I,\nJ\n5\nand*I-1,J');
    const [{ field, quiver, order, procedure }] = computationsOf(source);
    expect([field.characteristic, order.blocks]).toEqual([5, [0, 0, 1]]);
    expect(quiver.arrows.map(({ name }) => name)).toEqual(['v1_', 'I', 'J']);
    expect(procedure.ideal.generators.map(({ terms }) => terms.map(({ word }) => word))).toEqual([
      [[0, 1], []],
      [[2]],
    ]);
  });
});
