import { fieldName } from '../algebra/field.ts';
import { check } from '../certificate/checker.ts';
import { CERTIFICATE_FORMAT, type Part } from '../certificate/format.ts';
import type { Verdict } from '../certificate/result.ts';
import { journalKey } from '../groebner/journal.ts';
import type { Goal, Worksheet } from '../language/worksheet.ts';
import { groupsOf, type Finding, type Group } from './portfolio/claims.ts';
import { PLAIN_METHOD } from './portfolio/target.ts';

/** 0 if the part holds in every ring; more for fractions, for squares, and most for new inverses. */
function narrownessOf({ facts, witnesses, squares = {} }: Part): number {
  if (facts.some(({ by }) => by === 'penrose')) return 3;
  const sums = Object.values(squares);
  const isWeighted = sums.some((sum) => sum.length > 1 || sum.some(([c]) => c !== '1'));
  if (isWeighted || facts.some(({ by }) => by === 'squares')) return 2;
  const terms = [
    ...facts.flatMap((fact) => (fact.by === 'combination' ? [...fact.terms] : [])),
    ...Object.values(witnesses).flat(),
  ];
  return terms.some(([coefficient]) => coefficient.includes('/')) ? 1 : 0;
}

/** How the witnesses were found, and which rules beyond the hypotheses the proof needed. */
function methodOf(findings: readonly Finding[]): string {
  const steps = new Set(
    findings.flatMap(({ parts }) => parts.flatMap(({ facts }) => facts.map(({ by }) => by))),
  );
  const searches = new Set(findings.map(({ method }) => method));
  if (searches.size > 1) searches.delete(PLAIN_METHOD);
  return [
    ...searches,
    ...(steps.has('rule') ? ['kernel rules'] : []),
    ...(steps.has('squares') ? ['cancellation of squares'] : []),
    ...(steps.has('penrose') ? ['new Moore–Penrose inverses'] : []),
  ].join('; ');
}

/** The best finding so far for each group of a goal, and the way from them to the checker. */
export class Dossier {
  readonly groups: readonly Group[];
  /** Why the checker last refused a certificate. */
  rejection: string | undefined;
  private readonly worksheet: Worksheet;
  private readonly goal: Goal;
  private readonly findings = new Map<Group, Finding & Readonly<{ narrowness: number }>>();
  private readonly rejected = new Set<string>();

  constructor(worksheet: Worksheet, goal: Goal) {
    this.worksheet = worksheet;
    this.goal = goal;
    this.groups = goal.directions.flatMap(({ obligation }, i) => groupsOf(obligation, i));
  }

  get isFull(): boolean {
    return this.findings.size === this.groups.length;
  }

  has(group: Group): boolean {
    return this.findings.has(group);
  }

  /** Whether the group has a proof that holds in every ring. */
  isWidest(group: Group): boolean {
    return this.findings.get(group)?.narrowness === 0;
  }

  /** Takes the finding unless it was rejected before or one at least as wide is there. */
  file(group: Group, finding: Finding): boolean {
    const earlier = this.findings.get(group);
    const narrowness = Math.max(...finding.parts.map(narrownessOf));
    if (earlier && earlier.narrowness <= narrowness) return false;
    if (this.rejected.size > 0 && this.rejected.has(journalKey('parts', finding.parts)))
      return false;
    this.findings.set(group, { ...finding, narrowness });
    return true;
  }

  /** The checker's verdict on a full dossier. What it rejects is dropped, to be sought anew. */
  submit(): Verdict | undefined {
    const { source, field } = this.worksheet;
    const filed = this.groups.flatMap((group) => {
      const finding = this.findings.get(group);
      return finding ? finding.parts.map((part) => ({ group, finding, part })) : [];
    });
    const verdict = check({
      format: CERTIFICATE_FORMAT,
      source,
      line: this.goal.line,
      field: fieldName(field),
      parts: filed.map(({ part }) => part),
    });
    if (verdict.status === 'proved') {
      return { ...verdict, method: methodOf(filed.map(({ finding }) => finding)) };
    }
    this.rejection = verdict.reason;
    const culprit = filed[Number(/^part (\d+)/.exec(verdict.reason)?.[1]) - 1];
    for (const { group, finding } of culprit ? [culprit] : filed) {
      this.rejected.add(journalKey('parts', finding.parts));
      this.findings.delete(group);
    }
    return undefined;
  }
}
