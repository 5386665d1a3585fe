import type { Field } from '../algebra/field.ts';
import type { Order } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import type { Quiver } from '../algebra/quiver.ts';

/** A two-sided ideal of a path algebra, with the order for its basis. */
export type Presentation = Readonly<{
  field: Field;
  quiver: Quiver;
  order: Order;
  generators: readonly Polynomial[];
  /**
   * What each letter adds to the degree of an ambiguity; 1 by default. Ambiguities are resolved
   * lowest degree first. With a letter of degree 0, one degree may hold infinitely many.
   */
  degrees?: readonly number[];
}>;
