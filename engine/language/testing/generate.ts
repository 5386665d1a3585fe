import type { Random } from '../../algebra/random.ts';

/** Each `<rule>` in a choice is filled in. The first choice of a rule ends the recursion. */
const GRAMMAR: Readonly<Record<string, readonly string[]>> = {
  atom: ['a', 'a', 'a', 'b', 'b', 'c', 'ab', 'I', '0', '2', '1/3'],
  mark: ['^*', '^+', '^-1', '^#', '^2', '^0', '^-2'],
  e: [
    '<atom>',
    '<atom>',
    '<atom><mark>',
    '(<e>)<mark>',
    '(<e>) * (<e>)',
    '<e> - <e>',
    '[<e>, <e>]',
  ],
  use: ['<e>', '<e>', 'M', 'M<mark>'],
  set: ['range(<use>)', 'kernel(<use>)'],
  basic: [
    '<use> = <use>',
    '<set> <= <set>',
    '<set> = <set>',
    'positive(<use>)',
    'right_cancellable(<use>)',
    'invertible(<use>)',
    'closed_range(<use>)',
    'ep(<use>)',
    'drazin(<use>, <use>, 1)',
    'exists X with X * (<use>) = <use>',
    'exists Y, Q with Y = a Q and positive(Q) and <basic>',
  ],
  f: ['<basic>', '<basic>', '<basic> and <f>', 'p(<use>, <use>)'],
  task: [
    'prove <f>',
    'prove <f> implies <f>',
    'prove <f> iff <f>',
    'compute normal_form(<use>, J)',
    'compute homogeneous(J, adjoint, b)',
    'compute eliminate(J, a)',
  ],
  quiver: ['operators a, b, c', 'a, b : U -> U\nc : U -> V', 'operators a, b, c, Y, I'],
  choice: ['', 'setting ring', 'field GF(2)', 'order b^+ << a:2 < b^*'],
  worksheet: [
    '<quiver>\n<choice>\nlet M = <e>\ndefine p(a, F) := <basic>\nideal J = (assumptions, <use>)\nassume <f>\n<task>\n<task>',
  ],
};

/** Text without a syntax error, of which much also passes the type check. */
export function generate(random: Random, rule = 'worksheet', depth = 6): string {
  const choices = GRAMMAR[rule];
  const choice = choices[depth <= 0 ? 0 : random(choices.length)];
  return choice.replace(/<(\w+)>/g, (_, inner: string) => generate(random, inner, depth - 1));
}
