import type { Certificate } from '../format.ts';
import {
  certificateFor,
  combination,
  fact,
  hypothesis,
  pair,
  poly,
  type PartDraft,
} from './certificates.ts';

export const ZERO_ON_U = combination('claim', '0 : U -> U');

const inverses = certificateFor(
  `A : U -> V
   L, R : V -> U
   assume L A = I
   assume A R = I
   assume A L A = A
   prove L = R`.replace(/^ +/gm, ''),
  {
    facts: [
      hypothesis('left', 'L A - I'),
      hypothesis('right', 'A R - I'),
      combination('claim', 'L - R', '- L [right]', '[left] R'),
    ],
  },
);

const solvable = certificateFor(
  'A : U -> V\nC : W -> V\nprove exists X : W -> U with A X = C iff A A^+ C = C',
  {
    facts: [
      hypothesis('inner', 'A A^+ A - A'),
      hypothesis('solves', 'A X - C'),
      combination('claim', 'A A^+ C - C', '- A A^+ [solves]', '[inner] X', '[solves]'),
    ],
  },
  { direction: 1, witnesses: { X: 'A^+ C' }, facts: [hypothesis('claim', 'A A^+ C - C')] },
);

export const GRAM_KERNEL: PartDraft = {
  newOperators: pair('w', 'New', 'U'),
  probe: { operator: 'w' },
  facts: [
    hypothesis('w', 'A^* A w'),
    combination('gram', 'w^* A^* A w', 'w^* [w]'),
    fact('claim', 'A w', { by: 'squares', of: 'gram', terms: [['1', poly('A w')]] }),
  ],
};

const kernel = certificateFor('A : U -> V\nprove kernel(A^* A) <= kernel(A)', GRAM_KERNEL);

const cancelled = certificateFor(
  `setting ring
   F : U -> V
   B, C : V -> W
   assume right_cancellable(F)
   assume B F = C F
   prove B = C`.replace(/^ +/gm, ''),
  {
    rules: [{ id: 'r', side: 'right', if: poly('F'), then: poly('I') }],
    facts: [
      hypothesis('equal', 'B F - C F'),
      fact('claim', 'B - C', { by: 'rule', rule: 'r', of: 'equal', factor: poly('B - C') }),
    ],
  },
);

export const INNER_INVERSE: PartDraft = {
  newOperators: pair('P', 'V', 'U'),
  witnesses: { X: 'P' },
  facts: [fact('claim', 'A P A - A', { by: 'penrose', operator: 'P', inverseOf: poly('A') })],
};

const regular = certificateFor(
  'setting matrices\nA : U -> V\nprove exists X : V -> U with A X A = A',
  INNER_INVERSE,
);

const positive = certificateFor('A : U -> V\nB : U -> W\nprove positive(A^* A + 2 B^* B)', {
  squares: {
    0: [
      ['1', poly('A')],
      ['2', poly('B')],
    ],
  },
  facts: [combination('claim', '0 : U -> U')],
});

const exact = certificateFor('A : U -> V\nG : V -> U\nprove kernel(A) <= range(I - G A)', {
  newOperators: pair('w', 'New', 'U'),
  probe: { operator: 'w', preimage: poly('w') },
  facts: [hypothesis('w', 'A w'), combination('claim', 'G A w', 'G [w]')],
});

const adjoint = certificateFor('A, B : H -> H\nassume A B = B\nprove B^* A^* A^* = B^*', {
  facts: [
    hypothesis('fixed', 'A B - B'),
    combination('twice', 'A A B - B', 'A [fixed]', '[fixed]'),
    fact('claim', 'B^* A^* A^* - B^*', { by: 'adjoint', of: 'twice' }),
  ],
});

const modular = certificateFor('field GF(5)\noperators a, b\nassume 2 a = b\nprove a = 3 b', {
  facts: [hypothesis('double', '2 a - b'), combination('claim', 'a - 3 b', '1/2 [double]')],
});

/** True certificates that between them use each kind of fact and of claim. */
export const SAMPLES = {
  inverses,
  solvable,
  kernel,
  cancelled,
  regular,
  positive,
  exact,
  adjoint,
  modular,
} satisfies Record<string, Certificate>;
