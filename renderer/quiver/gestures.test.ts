import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../engine/algebra/random.ts';
import { layOut } from '../../engine/export/drawing/layout.ts';
import { diagramOf, randomQuiverText } from '../../engine/export/drawing/testing/diagrams.ts';
import { analyse } from '../../engine/language/analyse.ts';
import { applyEdits } from '../../engine/language/diagnostic.ts';
import type { Edits } from '../../engine/language/rename.ts';
import * as gestures from './gestures.ts';
import { Revision } from './revision.ts';

type Gesture = (sheet: Revision) => Edits;

/** The text after the gesture, or the refusal. */
function after(source: string, gesture: Gesture): string {
  const outcome = gesture(new Revision(source));
  return 'reason' in outcome ? `refused: ${outcome.reason}` : applyEdits(source, outcome.edits);
}

/** Leaves out the lines that keep spaces from jumping, which have tests of their own. */
const declarationsAfter = (source: string, gesture: Gesture): string =>
  after(source, gesture).replace(/\r?\nspace .*\)(?=\r?\n|$)/g, '');

function change(declaration: string, places = {}): gestures.ArrowChange {
  const [name, from = '', to = ''] = declaration.split(/ : | -> /);
  return { arrow: { name, from, to }, places: new Map(Object.entries(places)) };
}

const add =
  (declaration: string, places = {}): Gesture =>
  (sheet) =>
    gestures.addArrow(sheet, change(declaration, places));
const turn =
  (name: string, declaration: string): Gesture =>
  (sheet) =>
    gestures.changeArrow(sheet, name, change(declaration));
const reverse =
  (...names: string[]): Gesture =>
  (sheet) =>
    gestures.reverseArrows(sheet, names);
const removeArrows =
  (...arrows: string[]): Gesture =>
  (sheet) =>
    gestures.remove(sheet, { spaces: [], arrows });
const removeSpace =
  (name: string): Gesture =>
  (sheet) =>
    gestures.remove(sheet, { spaces: [name], arrows: [] });
const move =
  (name: string, x: number, y: number): Gesture =>
  (sheet) =>
    gestures.moveSpaces(sheet, new Map([[name, { x, y }]]));
const nameSpace =
  (name: string, newName: string): Gesture =>
  (sheet) =>
    gestures.renameSpace(sheet, name, newName);

describe('a new arrow', () => {
  test.each([
    ['', 'B : U -> V\n'],
    ['title T', 'title T\n\nB : U -> V\n'],
    ['title T\n\n# why\nprove B = B\n', 'title T\n\nB : U -> V\n\n# why\nprove B = B\n'],
    ['A : U -> V # first\n\nprove A = A', 'A : U -> V # first\nB : U -> V\n\nprove A = A'],
    ['A : U -> V\r\nprove A = A\r\n', 'A : U -> V\r\nB : U -> V\r\nprove A = A\r\n'],
    ['  A : U\n    -> V\n', '  A : U\n    -> V\n  B : U -> V\n'],
  ])('is one line in its natural place in %j', (source, expected) => {
    expect(after(source, add('B : U -> V'))).toBe(expected);
  });

  test('brings its new spaces to where they were drawn', () => {
    expect(after('', add('A : U -> V', { U: { x: -40, y: 20 }, V: { x: 200, y: 20 } }))).toBe(
      'A : U -> V\nspace U at (-40, 20)\nspace V at (200, 20)\n',
    );
  });

  test('on the unnamed space joins the list of operators', () => {
    expect(after('operators a, b # ring', add('c'))).toBe('operators a, b, c # ring');
  });

  test.each([
    'A : U -> V',
    'M : U -> V',
    '2x : U -> V',
    'exists : U -> V',
    'B : U -> a+b',
    'B : U',
  ])('is refused as %s', (declaration) => {
    expect(after('A : U -> V\nlet M = A', add(declaration))).toMatch(/^refused/);
  });
});

describe('reversing and reconnecting', () => {
  test('change only the names of the spaces', () => {
    expect(declarationsAfter('A:U  →  V # c', reverse('A'))).toBe('A:V  →  U # c');
    expect(declarationsAfter('A, B : U -> V', reverse('A', 'B'))).toBe('A, B : V -> U');
    expect(declarationsAfter('A : U -> V # c', turn('A', 'A : U -> W'))).toBe('A : U -> W # c');
  });

  test('give an operator from a list a line of its own', () => {
    expect(after('P, Q, S : U -> V # c\r\n', reverse('Q'))).toBe(
      'P, S : U -> V # c\r\nQ : V -> U\r\n',
    );
  });

  test('leave a loop as it is', () => {
    expect(after('P, Q : H -> H', reverse('Q'))).toBe('P, Q : H -> H');
  });

  test('keep a space that loses its last arrow', () => {
    expect(after('A : U -> V', turn('A', 'A : U -> U'))).toContain('space V at (280, 0)');
  });
});

describe('renaming', () => {
  test('changes every use and no comment', () => {
    expect(after('A, B : U -> U # A\nprove A B^* = A', turn('A', 'T : U -> U'))).toBe(
      'T, B : U -> U # A\nprove T B^* = T',
    );
    expect(after('A : U -> V\nspace U at (0, 0)', nameSpace('U', 'W'))).toBe(
      'A : W -> V\nspace W at (0, 0)',
    );
  });

  test('goes with reconnecting in one edit', () => {
    expect(after('A, B : U -> V\nprove B = B', turn('B', 'Q : V -> U'))).toBe(
      'A : U -> V\nQ : V -> U\nprove Q = Q',
    );
  });

  test('to a name in use is refused', () => {
    expect(after('A, B : U -> V', turn('A', 'B : U -> V'))).toMatch(/^refused/);
  });

  test('the unnamed space gives its operators a type', () => {
    expect(after('operators a, b # ring', nameSpace('', 'H'))).toBe('a, b : H -> H # ring');
  });
});

describe('deleting', () => {
  test.each([
    [['P'], 'Q, S : H -> H'],
    [['Q'], 'P, S : H -> H'],
    [['S'], 'P, Q : H -> H'],
    [['P', 'S'], 'Q : H -> H'],
    [['Q', 'S'], 'P : H -> H'],
  ])('%j from a list takes one comma with each', (names, expected) => {
    expect(after('P, Q, S : H -> H', removeArrows(...names))).toBe(expected);
  });

  test('keeps the comments inside a list', () => {
    const source = 'operators a, # first, really\n  b # second\n';
    expect(after(source, removeArrows('a'))).toBe('operators  # first, really\n  b # second\n');
    expect(after(source, removeArrows('a', 'b'))).toBe('# first, really\n# second\n');
  });

  test('takes the whole line, but not its comment or the formulas', () => {
    expect(after('A : U -> V\r\nB : U -> V\r\nprove A = B', removeArrows('A'))).toBe(
      'B : U -> V\r\nprove A = B',
    );
    expect(after('A : U -> V # c\nB : U -> V', removeArrows('A'))).toBe('# c\nB : U -> V');
  });

  test('an arrow leaves its spaces where they are', () => {
    expect(after('A : U -> V\n', removeArrows('A'))).toBe(
      'space U at (0, 0)\nspace V at (280, 0)\n',
    );
  });

  test('a space takes its arrows and its place', () => {
    expect(after('P : U -> U\nA : U -> V\nspace V at (280, 0)\n', removeSpace('V'))).toBe(
      'P : U -> U\n',
    );
  });
});

describe('places', () => {
  test('a move rewrites only the pair', () => {
    expect(after('space  H at (1,2) # c', move('H', 40, -60))).toBe('space  H at (40, -60) # c');
    expect(after('space H # c', move('H', 40, -60))).toBe('space H at (40, -60) # c');
  });

  test('a move to the same place changes nothing', () => {
    expect(after('A : U -> V', move('V', 280, 0))).toBe('A : U -> V');
  });

  test('the unnamed space moves by moving the others the opposite way, but not onto one', () => {
    const source = 'operators a\nspace H at (400, 0)';
    expect(after('operators a', move('', 40, 0))).toBe('operators a');
    expect(after(source, move('', 40, 20))).toBe('operators a\nspace H at (360, -20)');
    expect(after(source, move('', 380, 0))).toMatch(/^refused/);
  });

  test('the automatic layout forgets them, and loses no space and no comment', () => {
    const source = 'A : U -> V\nspace U at (5, 5)\nspace V at (9, 9) # c\nspace W at (1, 1)\n';
    expect(after(source, gestures.layOutAfresh)).toBe('A : U -> V\n# c\nspace W\n');
  });

  test('no gesture in a random series breaks the text or makes another space jump', () => {
    const random = seededRandom(3);
    for (let round = 0; round < 12; round++) {
      let source = `P, Q, S : H1 -> H2 # c\n${randomQuiverText(random, { spaces: 5, arrows: 5 })}`;
      if (round % 2 === 0) source = source.replaceAll('\n', '\r\n');
      for (let step = 0; step < 8; step++) {
        const { spaces, arrows } = diagramOf(source);
        const pick = (named: readonly { name: string }[]) =>
          named[random(named.length)]?.name ?? 'Z';
        const [space, arrow] = [pick(spaces), pick(arrows)];
        const choices = [
          add(`N${step} : ${pick(spaces)} -> K${step}`),
          add(`N${step} : ${pick(spaces)} -> ${pick(spaces)}`),
          turn(arrow, `${arrow} : ${pick(spaces)} -> ${pick(spaces)}`),
          reverse(arrow),
          removeArrows(arrow),
          removeSpace(space),
          move(space, 20 * random(30), 20 * random(30)),
        ];
        const before = layOut(diagramOf(source));
        source = after(source, choices[random(choices.length)]);
        const places = layOut(diagramOf(source));
        const others = [...before].filter(([name]) => name !== space);
        expect(
          others.map(([name]) => [name, places.get(name)]),
          source,
        ).toEqual(others);
        expect(analyse(source).diagnostics.filter(({ severity }) => severity === 'error')).toEqual(
          [],
        );
        expect(source).toContain('# c');
        if (round % 2 === 0) expect(source).not.toMatch(/[^\r]\n|\r[^\n]/);
      }
    }
  });
});
