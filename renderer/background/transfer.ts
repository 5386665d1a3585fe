import { fieldOf, type Field } from '../../engine/algebra/field.ts';
import type { Task } from '../../engine/language/worksheet.ts';
import type { Reading } from './reading.ts';

type Replace = (field: Field) => Field;

/** Functions cannot leave a worker, so each field travels as its characteristic. */
export function pack(reading: Reading): Reading {
  return replaceFields(reading, ({ characteristic }) => ({ characteristic }) as Field);
}

export function unpack(packed: Reading): Reading {
  return replaceFields(packed, ({ characteristic }) => fieldOf(characteristic));
}

function replaceFields(reading: Reading, replace: Replace): Reading {
  const old = reading.analysis.worksheet;
  if (!old) return reading;
  const field = replace(old.field);
  const worksheet = { ...old, field, tasks: old.tasks.map((task) => withField(task, field)) };
  return { ...reading, analysis: { ...reading.analysis, worksheet } };
}

function withField(task: Task, field: Field): Task {
  if (task.kind === 'compute') return { ...task, field };
  const directions = task.directions.map((direction) => ({
    ...direction,
    obligation: { ...direction.obligation, field },
  }));
  return { ...task, directions };
}
