import * as z from 'zod';
import type { Calls, Method, Request } from './messages.ts';
import { MAX_THREADS } from './settings.ts';
import { Refusal } from './failure.ts';

/** Above the language's limit, so that a text which is too long to run can still be saved. */
const MAX_SOURCE_LENGTH = 2 ** 24;
const MAX_NAME_LENGTH = 1000;
const MAX_PAGE_LENGTH = 10_000;

const count = z.int().nonnegative();
const id = z.int().positive();
const name = z.string().max(MAX_NAME_LENGTH);
const source = z.string().max(MAX_SOURCE_LENGTH);
const word = z.array(name).max(10_000).optional();
const byId = z.object({ id });

const INPUTS: { [M in Method]: z.ZodType<Calls[M]['input']> } = {
  listWorksheets: z.object({ search: name.optional() }),
  createWorksheet: z.object({ name, source }),
  loadWorksheet: byId,
  saveWorksheet: z.object({ id, source, revision: count }),
  renameWorksheet: z.object({ id, name }),
  deleteWorksheet: byId,
  restoreWorksheet: byId,
  run: z.object({ worksheetId: id, source, lines: z.array(id).max(100_000).optional() }),
  listJobs: z.null(),
  loadJob: byId,
  pauseJob: byId,
  resumeJob: byId,
  cancelJob: byId,
  deleteJob: byId,
  listElements: z.object({
    id,
    filter: z.object({
      prefix: word,
      suffix: word,
      contains: word,
      from: name.optional(),
      to: name.optional(),
    }),
    offset: count,
    limit: count.max(MAX_PAGE_LENGTH),
  }),
  loadSettings: z.null(),
  saveSettings: z.object({
    memoryMegabytes: z.int().min(64),
    threads: z.int().min(1).max(MAX_THREADS),
    goalSeconds: z.number().nonnegative(),
  }),
};

const ADDRESSED = z.object({ id: z.int() });

const ENVELOPE = ADDRESSED.extend({
  method: z.enum(Object.keys(INPUTS) as Method[]),
  input: z.unknown(),
});

/** Undefined for a message that cannot even be refused. */
export function requestId(message: unknown): number | undefined {
  return ADDRESSED.safeParse(message).data?.id;
}

export function parseRequest(message: unknown): Request {
  const envelope = parse(ENVELOPE, message);
  return { ...envelope, input: parse<unknown>(INPUTS[envelope.method], envelope.input) } as Request;
}

function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new Refusal(`The request is not valid: ${path.join('.') || 'input'}: ${message}.`);
}
