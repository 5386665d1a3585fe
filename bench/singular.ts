import fs from 'node:fs';
import { toNamed } from '../engine/algebra/named.ts';
import { degree } from '../engine/algebra/polynomial.ts';
import type { Presentation } from '../engine/groebner/presentation.ts';
import { measure, scratchPath, type Measurement } from './measure.ts';

/** Prints the reduced basis by Letterplace. Its first variable is the greatest, so ours are reversed. */
export function singular(
  { field, quiver, generators }: Presentation,
  maxDegree: number,
): Measurement {
  const polynomials = generators
    .filter((p) => degree(p) <= maxDegree)
    .map((p) =>
      toNamed(quiver, p)
        .map(([coefficient, word]) => [`(${coefficient})`, ...word].join('*'))
        .join('+'),
    );
  const variables = quiver.arrows.map(({ name }) => name).reverse();
  const script = [
    'LIB "freegb.lib";',
    `ring @r = ${field.characteristic},(${variables.join()}),Dp;`,
    `def @R = freeAlgebra(@r,${maxDegree}); setring @R; short = 0;`,
    'option(redSB); option(redTail);',
    `ideal @G = twostd(ideal(${polynomials.join(',\n')}));`,
    'for (int @i = 1; @i <= ncols(@G); @i++) { string(@G[@i]); }',
    'quit;',
  ];
  fs.writeFileSync(scratchPath('input.sing'), script.join('\n'));
  return measure('Singular', ['-q', '--no-rc', scratchPath('input.sing')]);
}
