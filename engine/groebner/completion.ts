import { wordComparison, type WordComparison } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import type { Space } from '../algebra/quiver.ts';
import type { Letter, Word } from '../algebra/word.ts';
import { Agenda, type Plan } from './agenda.ts';
import { alphabetOf } from './alphabet.ts';
import { NO_MATCH } from './automaton.ts';
import { Basis, type Element } from './basis.ts';
import { BasisJournal, mathematicsOf } from './basis-journal.ts';
import { monicPolynomial } from './block.ts';
import { toBlock } from './columns.ts';
import { Replay, type Derivation } from './derivation.ts';
import { Drafts } from './drafts.ts';
import { journalKey, type Archive } from './journal.ts';
import { NormalForms, type Residues } from './normal-forms.ts';
import type { Presentation } from './presentation.ts';
import { PrimeSupply } from './prime-supply.ts';
import { printRows } from './printing.ts';
import type { Entry, Provenance, RoundRecord } from './records.ts';
import type { Found } from './round.ts';
import { Solver, type Arithmetic, type Solution } from './solver.ts';
import { pacer, type BasisProgress, type Steps } from './steps.ts';
import { Tables } from './tables.ts';
import type { Team } from './team.ts';

export type CompletionOptions = Readonly<{
  archive?: Archive;
  /** Records who reduced whom, for `derive`. */
  trace?: boolean;
  /** Over QQ, uses rational arithmetic throughout. */
  exact?: boolean;
  /** Joins the journal's key. Needed with `add`, which changes the ideal. */
  variant?: string;
  team?: Team;
  /** For the tables, which are caches. */
  memoryBytes?: number;
  /** Over QQ, works modulo primes from the first round on, and tries these first. */
  primes?: readonly number[];
}>;

export type Outcome = 'complete' | 'truncated';

export type IdealGenerator = Readonly<{ polynomial: Polynomial; note?: unknown }>;

/** `start` and `next`, which appends on the right, give −1 for a reducible word. */
export type NormalWordAutomaton = Readonly<{
  stateCount: number;
  start(space: Space): number;
  next(state: number, letter: Letter): number;
}>;

function arithmeticOf(
  { field }: Presentation,
  { exact, trace, primes }: CompletionOptions,
): Arithmetic {
  if (field.characteristic !== 0) return 'modular';
  if (exact) return 'exact';
  return trace || primes ? 'modular' : 'exact at first';
}

/**
 * A two-sided Gröbner basis in the making. It advances in rounds, lowest degree first, so a run to
 * one degree is a prefix of the run to the next, and saved rounds are loaded in place of computing
 * them. While a round is suspended, the calls that only read may run.
 */
export class Completion {
  readonly presentation: Presentation;
  private readonly options: CompletionOptions;
  private readonly compare: WordComparison;
  private readonly basis: Basis;
  private readonly agenda: Agenda;
  private readonly tables: Tables;
  private readonly primes: PrimeSupply;
  private readonly normalForms: NormalForms;
  private readonly replay: Replay;
  private readonly allGenerators: IdealGenerator[];
  /** By element, when tracing. */
  private readonly provenance: Provenance[] = [];
  private readonly journal: BasisJournal;
  private readonly solver: Solver;
  private state = { degree: 0, waiting: 0, exact: true };

  constructor(presentation: Presentation, options: CompletionOptions = {}) {
    const { field, order, generators } = presentation;
    const { archive, trace = false, variant = '' } = options;
    const mathematics = mathematicsOf(presentation);
    const arithmetic = arithmeticOf(presentation, options);
    this.presentation = presentation;
    this.options = options;
    this.compare = wordComparison(order);
    this.basis = new Basis(alphabetOf(presentation));
    this.agenda = new Agenda(this.basis, this.compare, generators);
    this.tables = new Tables(this.basis, { ...options, field });
    this.primes = new PrimeSupply(mathematics, options.primes);
    this.allGenerators = generators.map((polynomial) => ({ polynomial }));
    this.normalForms = new NormalForms(presentation, this.basis, this.tables);
    this.replay = new Replay(presentation, {
      basis: this.basis,
      generators: this.allGenerators,
      provenance: this.provenance,
    });
    this.solver = new Solver(arithmetic, this.primes);
    const identity = [mathematics, trace, arithmetic === 'exact', variant];
    this.journal = new BasisJournal(archive?.open(journalKey('basis/1', identity)));
  }

  /** The presentation's, then the added ones. */
  get generators(): readonly IdealGenerator[] {
    return this.allGenerators;
  }

  get progress(): BasisProgress {
    return {
      degree: this.state.degree,
      size: this.basis.current.length,
      waiting: this.state.waiting,
    };
  }

  /** Whether saved work was used. */
  get resumed(): boolean {
    return this.journal.resumed;
  }

  /** False if some round was lifted from primes, which makes the basis only highly probable. */
  get isExact(): boolean {
    return this.state.exact;
  }

  /** The prime of `residues`. */
  get prime(): number {
    return this.presentation.field.characteristic || this.primes.usable().next().value;
  }

  /** Ids run from 0 to below this. An element keeps its id when it is retired. */
  get elementCount(): number {
    return this.basis.elements.length;
  }

  /** The current basis: no leading word divides another. */
  elementIds(): number[] {
    return this.basis.current.map(({ id }) => id);
  }

  /** Monic; its tail may be reducible. */
  element(id: number): Polynomial {
    return monicPolynomial(this.presentation.field, this.basis.elements[id]);
  }

  /** Empty for the identity of a space that is zero. */
  leadingWord(id: number): Word {
    return Array.from(this.basis.elements[id].word);
  }

  /** Valid until the next round. */
  get automaton(): NormalWordAutomaton {
    const { stateCount, transitions, matches } = this.basis.automaton;
    const { stride, slots } = this.basis.alphabet;
    const normal = (state: number): number => (matches[state] === NO_MATCH ? state : -1);
    return {
      stateCount,
      start: normal,
      next: (state, letter) => normal(transitions[state * stride + slots[letter]]),
    };
  }

  /** One round, unless the next would pass `maxDegree` or there is none. */
  *step(maxDegree = Infinity): Steps<Outcome | 'advanced'> {
    for (let record; (record = this.journal.peek());) {
      if (record.type === 'round' && record.degree > maxDegree) return 'truncated';
      this.load(record);
      if (record.type === 'round') return 'advanced';
    }
    const plan = yield* this.agenda.next(maxDegree);
    if (plan.degree === Infinity) return 'complete';
    if (plan.degree > maxDegree) return 'truncated';
    if (plan.degree >= 0) this.state.degree = plan.degree;
    this.state.waiting = plan.sources.length;
    this.commit(plan, yield* this.solve(plan));
    return 'advanced';
  }

  *run(maxDegree = Infinity): Steps<Outcome> {
    for (;;) {
      const outcome = yield* this.step(maxDegree);
      if (outcome !== 'advanced') return outcome;
      yield this.progress;
    }
  }

  /** Loads all that is saved. */
  *restore(): Steps<void> {
    const due = pacer();
    for (let record; (record = this.journal.peek());) {
      this.load(record);
      if (due()) yield this.progress;
    }
  }

  /** Adds a generator, with JSON data to be journalled beside it, and returns its index. */
  add(polynomial: Polynomial, note?: unknown): number {
    for (let record; (record = this.journal.peek());) this.load(record);
    this.journal.append({ type: 'generator', polynomial, note: JSON.stringify(note) });
    return this.addGenerator({ polynomial, note });
  }

  /** Exact, linear, and a function of the current basis. */
  normalForm(p: Polynomial): Steps<Polynomial> {
    return this.normalForms.exact(p);
  }

  /** The normal form modulo `prime`. Its columns can be compared until the next round. */
  residues(p: Polynomial): Steps<Residues> {
    return this.normalForms.modulo(p, this.prime);
  }

  wordOf(column: number): Word {
    return this.tables.trie.wordOf(column);
  }

  /** Monic, with normal tails, by increasing leading word. */
  *reducedBasis(): Steps<Polynomial[]> {
    const due = pacer();
    const polynomials: Polynomial[] = [];
    for (const row of yield* this.normalForms.reducedRows()) {
      polynomials.push(monicPolynomial(this.presentation.field, row));
      if (due()) yield;
    }
    return polynomials;
  }

  /** The reduced basis in `.ms` syntax. */
  *reducedLines(): Steps<string[]> {
    const { field, quiver } = this.presentation;
    const notation = {
      characteristic: field.characteristic,
      names: quiver.arrows.map(({ name }) => name),
    };
    const rows = yield* this.normalForms.reducedRows();
    return yield* printRows(rows, { notation, basis: this.basis, team: this.tables.team });
  }

  /** How p follows from the generators, in exact arithmetic; undefined if it does not reduce to 0. */
  derive(p: Polynomial): Steps<Derivation | undefined> {
    if (!this.options.trace) throw new Error('a derivation needs a traced completion');
    return this.replay.derive(p);
  }

  private *solve({ sources, names }: Plan): Steps<Solution> {
    const work = this.solver.solve({
      field: this.presentation.field,
      compare: this.compare,
      tables: this.tables,
      drafts: new Drafts(this.tables, this.journal, names),
      sources,
      tracing: this.options.trace ?? false,
      setWaiting: (count) => (this.state.waiting = count),
    });
    try {
      for (let next; ; yield this.progress) if ((next = work.next()).done) return next.value;
    } finally {
      work.return({ found: [], exact: false });
    }
  }

  private commit({ degree, names }: Plan, { found: pivots, exact }: Solution): void {
    const block = toBlock(
      this.tables.trie,
      pivots.map(({ row }) => row),
    );
    const found = this.basis.extend(block);
    const retired = this.basis.redundant(found);
    const provenance = this.options.trace ? provenanceOf(pivots, names) : undefined;
    const record: RoundRecord = { type: 'round', degree, block, retired, exact, provenance };
    this.journal.append(record);
    this.close(record, found);
  }

  private close(record: RoundRecord, found: readonly Element[]): void {
    this.basis.retire(record.retired);
    this.agenda.close(record.degree, record.retired);
    this.tables.noteFound(found);
    this.solver.record(record);
    for (const entry of record.provenance ?? []) this.provenance.push(entry);
    if (record.degree >= 0) this.state.degree = record.degree;
    this.state.waiting = 0;
    this.state.exact &&= record.exact;
  }

  private load(entry: Entry): void {
    this.journal.pass();
    if (entry.type === 'round') return this.close(entry, this.basis.extend(entry.block));
    this.addGenerator({ polynomial: entry.polynomial, note: entry.note && JSON.parse(entry.note) });
  }

  private addGenerator(generator: IdealGenerator): number {
    const index = this.allGenerators.push(generator) - 1;
    this.agenda.addGenerator(index, generator.polynomial);
    return index;
  }
}

function provenanceOf(pivots: Found, names: Plan['names']): Provenance[] {
  const rows = new Map(pivots.map(({ source }, row) => [source, row]));
  return pivots.map(({ source, reducers }) => ({
    source: names[source],
    reducers: [...new Set(reducers)].map((reducer) => rows.get(reducer)!),
  }));
}
