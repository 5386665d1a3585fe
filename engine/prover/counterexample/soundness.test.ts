import { expect, test, vi } from 'vitest';
import { seededRandom } from '../../algebra/random.ts';
import { memoryArchive } from '../../groebner/journal.ts';
import { finish } from '../../groebner/steps.ts';
import { analyse } from '../../language/analyse.ts';
import { prove } from '../prove.ts';
import { examplesLabelled } from '../testing/examples.ts';
import { within } from '../testing/proving.ts';
import { brokenAtoms } from './evaluate.ts';
import { LinearConditions } from './linear-conditions.ts';
import { Model } from './model.ts';
import { Sampler } from './sampler.ts';
import { statementOf } from './statement.ts';

// A quick refutation would hide a wrong proof, so here the prover looks for none.
vi.mock('./search.ts', () => ({
  *searchCounterexample() {
    for (;;) yield;
  },
}));

const CHANGES = [
  [/\^\*/g, ''],
  [/\^\+/g, '^*'],
  [/<=/g, '>='],
  [/range\((.*?)\) = range/g, 'range($1) <= range'],
  [/ \+ /g, ' - '],
  [/\b([A-Za-z]) ([A-Za-z])\b/g, '$2 $1'],
  [/ = /g, ' = 2 '],
  [/projection|selfadjoint|positive|idempotent/g, 'normal'],
  [/pinv|group_inverse|core_inverse/g, 'inner'],
  [/, [23]\)/g, ', 1)'],
];

/** Every way to drop one conjunct of an assumption, or to make one change in it. */
function mutantsOf(source) {
  const lines = source.split('\n');
  return lines.flatMap((line, at) => {
    if (!line.startsWith('assume ')) return [];
    const conjuncts = line.slice('assume '.length).split(' and ');
    const dropped = conjuncts.map((_, i) =>
      conjuncts.toSpliced(i, 1).join(' and ').replace(/^./, 'assume $&'),
    );
    const changed = CHANGES.flatMap(([pattern, replacement]) =>
      [...line.matchAll(pattern)].map(
        ({ index }) =>
          line.slice(0, index) + line.slice(index).replace(new RegExp(pattern.source), replacement),
      ),
    );
    return [...dropped, ...changed].map((mutated) => lines.with(at, mutated).join('\n'));
  });
}

/** For random models of the hypotheses, whether each breaks the goal. */
function outcomesOnMatrices(worksheet, random) {
  return worksheet.tasks[0].directions.flatMap((direction) => {
    const statement = statementOf(worksheet, direction);
    const { claimed } = statement;
    const sampler = new Sampler(statement);
    const linear = new LinearConditions(claimed.variables, claimed.atoms);
    return Array.from({ length: 25 }, () => {
      const dimensions = worksheet.quiver.spaces.map(() => [0, 1, 2, 2, 2, 3][random(6)]);
      const model = finish(sampler.sample(new Model(worksheet.field, dimensions), random));
      return model ? [brokenAtoms(model, claimed, linear).length > 0] : [];
    }).flat();
  });
}

test('what is proved after a hypothesis is dropped or changed holds on random matrices', () => {
  const random = seededRandom(Number(process.env.COFACTOR_SEED ?? 1));
  const mutants = examplesLabelled('true')
    .flatMap(({ source }) => mutantsOf(source))
    .flatMap((source) => analyse(source).worksheet ?? []);
  const tally = { proved: 0, models: 0, broken: 0 };
  for (let i = 0; i < 150; i++) {
    const [worksheet] = mutants.splice(random(mutants.length), 1);
    const { steps } = prove(worksheet, worksheet.tasks[0], { archive: memoryArchive() });
    const outcomes = outcomesOnMatrices(worksheet, random);
    if (outcomes.includes(true)) tally.broken++;
    if (within(40, steps)?.status !== 'proved') continue;
    expect(outcomes, worksheet.source).not.toContain(true);
    tally.proved++;
    tally.models += outcomes.length;
  }
  // The test has teeth only if some mutants are proved and many are false.
  expect(tally.proved).toBeGreaterThan(5);
  expect(tally.models).toBeGreaterThan(50);
  expect(tally.broken).toBeGreaterThan(30);
});
