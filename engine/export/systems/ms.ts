import type { Task, Worksheet } from '../../language/worksheet.ts';
import { toFreeAlgebra } from './free-system.ts';
import { assumedSystem, computedSystem, goalSystem, type TypedSystem } from './typed-system.ts';

function twoSidedSystems(task: Task): TypedSystem[] {
  if (task.kind === 'prove') return task.directions.map(({ obligation }) => goalSystem(obligation));
  return task.procedure.ideal.kind === 'two-sided' ? [computedSystem(task)] : [];
}

/** The file holds one nonzero two-sided ideal: the first that a task has, else the assumptions. */
function mainSystem(worksheet: Worksheet): TypedSystem {
  const systems = worksheet.tasks.flatMap(twoSidedSystems);
  return systems.find(({ generators }) => generators.length > 0) ?? assumedSystem(worksheet);
}

/** The input format of f4ncgb. */
export function toMs(worksheet: Worksheet): { text: string } | { reason: string } {
  const system = { ...mainSystem(worksheet), targets: [] };
  const { variables, generators, identityLaws } = toFreeAlgebra(system);
  if (variables.length === 0 || generators.length === 0) {
    return { reason: 'An .ms file holds a two-sided ideal, and this worksheet gives none.' };
  }
  if (variables.some(({ weight }) => weight !== 1)) {
    return { reason: 'An .ms file cannot hold the weights of the order line.' };
  }
  const names = variables.map(({ name, block }, i) =>
    i > 0 && block !== variables[i - 1].block ? `\n${name}` : name,
  );
  const polynomials = [...generators, ...identityLaws].join(',\n');
  return { text: `${names.join(',')}\n${system.field.characteristic}\n${polynomials}\n` };
}
