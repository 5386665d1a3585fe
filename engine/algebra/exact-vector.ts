import type { Field } from './field.ts';
import { isZero, type Rational } from './rational.ts';

/** Holds no zero. */
export type ExactVector<Column = number> = Map<Column, Rational>;

export function addTerm<Column>(
  field: Field,
  sum: ExactVector<Column>,
  column: Column,
  value: Rational,
): void {
  const earlier = sum.get(column);
  const total = earlier ? field.add(earlier, value) : value;
  if (isZero(total)) sum.delete(column);
  else sum.set(column, total);
}

export function addMultiple<Column>(
  field: Field,
  sum: ExactVector<Column>,
  factor: Rational,
  vector: ExactVector<Column>,
): void {
  for (const [column, value] of vector) addTerm(field, sum, column, field.multiply(factor, value));
}

export function scaled<Column>(
  field: Field,
  factor: Rational,
  vector: ExactVector<Column>,
): ExactVector<Column> {
  return new Map([...vector].map(([column, value]) => [column, field.multiply(factor, value)]));
}
