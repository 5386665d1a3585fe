import * as z from 'zod/mini';
import { CERTIFICATE_FORMAT } from './format.ts';

const name = z.string();
const index = z.int().check(z.nonnegative());
const coefficient = z.string().check(z.regex(/^-?\d+(\/0*[1-9]\d*)?$/));
const word = z.array(name);
const polynomial = z.array(z.tuple([coefficient, word]));
const squares = z.array(z.tuple([coefficient, polynomial]));
const stated = { id: name, from: name, to: name, poly: polynomial };

const fact = z.discriminatedUnion('by', [
  z.object({ ...stated, by: z.literal('hypothesis') }),
  z.object({
    ...stated,
    by: z.literal('combination'),
    terms: z.array(z.tuple([coefficient, word, name, word])),
  }),
  z.object({ ...stated, by: z.literal('adjoint'), of: name }),
  z.object({ ...stated, by: z.literal('rule'), rule: name, of: name, factor: polynomial }),
  z.object({ ...stated, by: z.literal('squares'), of: name, terms: squares }),
  z.object({ ...stated, by: z.literal('penrose'), operator: name, inverseOf: polynomial }),
]);

const rule = z.object({
  id: name,
  side: z.enum(['left', 'right']),
  if: polynomial,
  then: polynomial,
});

const part = z.object({
  direction: z.optional(index),
  conjuncts: z.optional(z.array(index)),
  claims: z.array(name),
  operators: z.array(z.object({ name, from: name, to: name, adjoint: z.optional(name) })),
  rules: z.optional(z.array(rule)),
  facts: z.array(fact),
  witnesses: z.optional(z.record(name, polynomial)),
  squares: z.optional(z.record(name, squares)),
  probe: z.optional(z.object({ operator: name, preimage: z.optional(polynomial) })),
});

/** The shape of a certificate. Whether it proves anything is for the checker to say. */
export const certificateSchema = z.object({
  format: z.literal(CERTIFICATE_FORMAT),
  source: z.string(),
  line: index,
  field: z.string(),
  parts: z.array(part),
});
