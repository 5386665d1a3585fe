import { fieldName } from '../algebra/field.ts';
import { readWorksheet } from '../language/read.ts';
import type { Goal, Worksheet } from '../language/worksheet.ts';
import { Alphabet } from './alphabet.ts';
import type { CheckedDirection, CheckedGoal } from './checked.ts';
import { at, demand, list, reject, Rejection, text } from './demand.ts';
import { CERTIFICATE_FORMAT, type Certificate, type Part, type WrittenPart } from './format.ts';
import { Meter } from './metered.ts';
import { checkPart, type Progress } from './part.ts';
import type { Proved } from './result.ts';
import { summarise } from './summary.ts';

export type Rejected = Readonly<{ status: 'rejected'; reason: string }>;

const QUOTED = 200;

/** What is to be proved comes from the worksheet's text, and from nothing else in the certificate. */
function goalOf(certificate: Certificate): { worksheet: Worksheet; goal: Goal } {
  demand(certificate.format === CERTIFICATE_FORMAT, `the format is not ${CERTIFICATE_FORMAT}`);
  const { worksheet, diagnostics } = readWorksheet(text(certificate.source));
  if (!worksheet) {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    reject(`line ${error?.line} of the worksheet has an error: ${error?.message}`);
  }
  const field = fieldName(worksheet.field);
  demand(certificate.field === field, `the field of the worksheet is ${field}`);
  const goal = worksheet.tasks.find(({ line }) => line === certificate.line);
  demand(goal?.kind === 'prove', `line ${certificate.line} of the worksheet is not a goal`);
  return { worksheet, goal };
}

function completed({ alphabet, witnesses, claims }: Progress): CheckedDirection {
  const all = alphabet.obligation.claims.map(
    ({ origin }, conjunct) => claims.get(conjunct) ?? reject(`no part proves ${origin.text}`),
  );
  return { alphabet, witnesses, claims: all };
}

function openConjuncts({ alphabet, claims }: Progress): number[] {
  return [...alphabet.obligation.claims.keys()].filter((conjunct) => !claims.has(conjunct));
}

/** Fills in what a part leaves out. The result is checked like any other. */
function withDefaults(part: WrittenPart, directions: readonly Progress[]): Part {
  const firstOpen = (): number => directions.findIndex((one) => openConjuncts(one).length > 0);
  const { direction = Math.max(0, firstOpen()), rules = [], witnesses = {} } = part;
  const exists = Number.isInteger(direction) && direction in directions;
  demand(exists, `the goal has no direction ${direction}`);
  const { conjuncts = openConjuncts(directions[direction]).slice(0, list(part.claims).length) } =
    part;
  return { ...part, direction, conjuncts, rules, witnesses };
}

/** The proof in a certificate, every step of it checked. Throws if there is none. */
export function examine(certificate: Certificate): CheckedGoal {
  const { worksheet, goal } = goalOf(certificate);
  const meter = new Meter();
  const directions = goal.directions.map(({ obligation }): Progress => ({
    alphabet: new Alphabet(obligation, meter),
    witnesses: new Map(),
    claims: new Map(),
  }));
  for (const [i, written] of list(certificate.parts).entries()) {
    at(`part ${i + 1}`, () => {
      const part = withDefaults(written, directions);
      checkPart(part, directions[part.direction]);
    });
  }
  return { worksheet, goal, directions: directions.map(completed) };
}

/** A reason quotes the certificate, which may hold endless names and control characters. */
function printable(reason: string): string {
  const ends = [reason.slice(0, QUOTED), reason.slice(-QUOTED)];
  return (reason.length > 2 * QUOTED ? ends.join('…') : reason).replace(/\p{Cc}/gu, ' ');
}

/** The only source of `proved`. Never throws. */
export function check(certificate: Certificate): Proved | Rejected {
  try {
    return { status: 'proved', ...summarise(examine(certificate)), certificate } as Proved;
  } catch (error) {
    const reason = error instanceof Rejection ? error.message : `malformed (${String(error)})`;
    return { status: 'rejected', reason: printable(reason) };
  }
}
