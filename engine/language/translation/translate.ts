import type { TypedWorksheet } from '../typing/check.ts';
import type { Task, Worksheet } from '../worksheet.ts';
import { Assumed } from './assumptions.ts';
import { translateComputation } from './computation.ts';
import { translateGoal } from './goal.ts';
import { translateOrder } from './order.ts';
import { Translation, type Shared } from './translation.ts';

/** The result is whole only if this adds no error to the report. */
export function translate(typed: TypedWorksheet, shared: Shared): Worksheet {
  const { declarations, report, budget } = shared.context;
  const { title, field, setting, spaces, operators } = declarations;
  const assumedWith = (options: Readonly<{ hasAdjoints: boolean }>): Assumed =>
    new Assumed(new Translation(shared, options), typed.assumptions);

  // Outside `ring` a proof may use adjoints that the worksheet does not; a procedure may not.
  const addsAdjoints =
    !typed.hasAdjoint && setting !== 'ring' && typed.tasks.some(({ kind }) => kind === 'prove');
  const forGoals = assumedWith({ hasAdjoints: typed.hasAdjoint || addsAdjoints });
  const needsPlain = addsAdjoints && typed.tasks.some(({ kind }) => kind === 'compute');
  const forProcedures = needsPlain ? assumedWith({ hasAdjoints: false }) : forGoals;

  const { order } = typed;
  if (order) report.attempt(() => translateOrder(forGoals.translation, order));
  const tasks = typed.tasks.flatMap((task) => {
    budget.place = task.span;
    const translated = report.attempt((): Task =>
      task.kind === 'prove'
        ? translateGoal(forGoals, task, order)
        : translateComputation(forProcedures, task, typed),
    );
    return translated ?? [];
  });
  const arrows = [...operators].map(([name, { from, to }]) => ({ name, from, to }));
  const { alphabet } = forGoals.translation;
  return {
    source: report.source,
    ...(title !== undefined && { title }),
    field,
    setting,
    quiver: { spaces: [...spaces.keys()], arrows },
    assumed: { quiver: alphabet.named(), roles: alphabet.roles },
    assumptions: forGoals.assumptions,
    tasks,
  };
}
