import { fieldName } from '../algebra/field.ts';
import { Completion, type Outcome } from '../groebner/completion.ts';
import { journalKey } from '../groebner/journal.ts';
import type { Presentation } from '../groebner/presentation.ts';
import type { Resources, Search } from '../groebner/search.ts';
import type { BasisProgress, Steps } from '../groebner/steps.ts';
import type { Report, Session } from './session.ts';
import type { Assignment, BasisWork } from './work.ts';

/** `lines` is the reduced basis in .ms syntax; an open basis has none. */
export type Basis = Readonly<{
  status: Outcome | 'open';
  certainty: 'exact' | 'probable';
  progress: BasisProgress;
  lines: readonly string[];
}>;

export type BasisRequest = Readonly<{ title: string; system: Presentation; work: BasisWork }>;

/** The basis of an .ms file, on this thread and with a team. */
export function runBasis(session: Session, request: BasisRequest): Promise<Report<Basis>> {
  const { system, work } = request;
  const start = (resources: Resources): Search<Basis> => {
    // Without a database the rounds need not even be encoded.
    const archive = session.store ? resources.archive : undefined;
    return basisSearch(new Completion(system, { ...resources, archive }), work.maxDegree);
  };
  const part = { start, exact: work.exact, threads: session.options.threads };
  return session.own(
    assignmentOf(request),
    (tenure) => session.runHere(tenure, { ...part, seconds: tenure.secondsLeft() }),
    storedAnswer,
  );
}

function assignmentOf({ title, system, work }: BasisRequest): Assignment {
  const { field, quiver, order, generators } = system;
  const { maxDegree, exact } = work;
  const mathematics = [field.characteristic, quiver, order, generators, maxDegree, exact];
  const bound = maxDegree === undefined ? '' : ` up to degree ${maxDegree}`;
  const statement = `basis over ${fieldName(field)}${bound}`;
  return { key: journalKey('basis', mathematics), title, line: 1, statement, work };
}

function basisSearch(completion: Completion, maxDegree: number | undefined): Search<Basis> {
  const basis = (status: Basis['status'], lines: readonly string[]): Basis => {
    const certainty = completion.isExact ? 'exact' : 'probable';
    return { status, certainty, progress: completion.progress, lines };
  };
  function* steps(): Steps<Basis> {
    const status = yield* completion.run(maxDegree);
    yield completion.progress;
    return basis(status, yield* completion.reducedLines());
  }
  return { steps: steps(), snapshot: () => basis('open', []) };
}

/** As the app shows a procedure's result. */
function storedAnswer({ result, seconds, resumed }: Report<Basis>): unknown {
  if (!result) return undefined;
  const { status, certainty, progress, lines } = result;
  const count = status === 'open' ? progress.size : lines.length;
  const answer = { status, certainty, count, elements: [], types: [] };
  return { kind: 'compute', line: 1, seconds, resumed, ...answer };
}
