import { wordComparison, type WordComparison } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import type { Space } from '../algebra/quiver.ts';
import { formatRational } from '../algebra/rational.ts';
import type { Letter, Word } from '../algebra/word.ts';
import { Agenda, type Plan } from './agenda.ts';
import { alphabetOf } from './alphabet.ts';
import { NO_MATCH } from './automaton.ts';
import { Basis, type Element } from './basis.ts';
import { monicPolynomial, rowIntegers } from './block.ts';
import { toBlock } from './columns.ts';
import { Replay, type Derivation } from './derivation.ts';
import { Drafts } from './drafts.ts';
import { exactRound } from './exact-round.ts';
import { journalKey, type Archive, type Journal } from './journal.ts';
import { modularRound } from './modular-round.ts';
import { msLines } from './ms-lines.ts';
import { NormalForms, type Residues } from './normal-forms.ts';
import type { Presentation } from './presentation.ts';
import { PrimeSupply } from './prime-supply.ts';
import {
  decodeEntry,
  encodeRecord,
  type GeneratorRecord,
  type Provenance,
  type RoundRecord,
} from './records.ts';
import type { Found, Round } from './round.ts';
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

/** Over QQ a computation stays exact until it has taken this many multiplications. */
const EXACT_ALLOWANCE = 12_000;

/** All that determines the rounds. Names play no part. */
function mathematicsOf({ field, quiver, order, generators, degrees }: Presentation): string {
  return JSON.stringify([
    field.characteristic,
    quiver.spaces.length,
    quiver.arrows.map(({ from, to }) => [from, to]),
    [order.ranks, order.weights, order.blocks, degrees ?? null],
    generators.map(({ from, terms }) => [
      from,
      ...terms.flatMap(({ coefficient, word }) => [formatRational(coefficient), word.join(' ')]),
    ]),
  ]);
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
  private readonly journal?: Journal;
  private loaded = 0;
  private savedDrafts: readonly Uint8Array[];
  private exactAllowance: number;
  private state = { degree: 0, waiting: 0, exact: true, resumed: false };

  constructor(presentation: Presentation, options: CompletionOptions = {}) {
    const { field, order, generators } = presentation;
    const { archive, trace = false, exact = false, variant = '' } = options;
    const mathematics = mathematicsOf(presentation);
    const rational = field.characteristic === 0;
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
    this.journal = archive?.open(
      journalKey('basis/1', [mathematics, trace, exact && rational, variant]),
    );
    this.savedDrafts = this.journal?.drafts ?? [];
    const modular = trace || options.primes !== undefined || this.savedDrafts.length > 0;
    this.exactAllowance = !rational ? 0 : exact ? Infinity : modular ? 0 : EXACT_ALLOWANCE;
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
    return this.state.resumed;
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
    for (let record; (record = this.nextSaved());) {
      if (record.type === 'round' && record.degree > maxDegree) return 'truncated';
      this.load(record);
      if (record.type === 'round') return 'advanced';
    }
    const plan = yield* this.agenda.next(maxDegree);
    if (plan.degree === Infinity) return 'complete';
    if (plan.degree > maxDegree) return 'truncated';
    if (plan.degree >= 0) this.state.degree = plan.degree;
    this.state.waiting = plan.sources.length;
    const { found, exact } = yield* this.withProgress(this.solve(plan));
    this.commit(plan, found, exact);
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
    for (let record; (record = this.nextSaved());) {
      this.load(record);
      if (due()) yield this.progress;
    }
  }

  /** Adds a generator, with JSON data to be journalled beside it, and returns its index. */
  add(polynomial: Polynomial, note?: unknown): number {
    for (let record; (record = this.nextSaved());) this.load(record);
    const record: GeneratorRecord = { type: 'generator', polynomial, note: JSON.stringify(note) };
    this.append(record);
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
    return yield* msLines(this.presentation, yield* this.normalForms.reducedRows());
  }

  /** How p follows from the generators, in exact arithmetic; undefined if it does not reduce to 0. */
  derive(p: Polynomial): Steps<Derivation | undefined> {
    if (!this.options.trace) throw new Error('a derivation needs a traced completion');
    return this.replay.derive(p);
  }

  private *withProgress<Result>(work: Generator<unknown, Result, void>): Steps<Result> {
    const due = pacer();
    try {
      for (;;) {
        const next = work.next();
        if (next.done) return next.value;
        if (due()) yield this.progress;
      }
    } finally {
      work.return(undefined as Result);
    }
  }

  private *solve({
    sources,
    names,
  }: Plan): Generator<unknown, { found: Found; exact: boolean }, void> {
    const { field } = this.presentation;
    const round: Round = {
      field,
      compare: this.compare,
      tables: this.tables,
      sources,
      tracing: this.options.trace ?? false,
      setWaiting: (count) => (this.state.waiting = count),
    };
    for (const work = exactRound(round); this.exactAllowance > 0 || !this.tables.hasKernel; yield) {
      const next = work.next();
      if (next.done) return { found: next.value, exact: true };
      this.exactAllowance -= next.value;
    }
    const drafts = new Drafts(this.tables, {
      journal: this.journal,
      saved: this.savedDrafts,
      names,
    });
    this.state.resumed ||= this.savedDrafts.length > 0;
    const primes = field.characteristic === 0 ? this.primes.usable() : [field.characteristic];
    for (const source of sources) if ('block' in source) this.primes.avoid(rowIntegers(source));
    return { found: yield* modularRound(round, drafts, primes), exact: field.characteristic !== 0 };
  }

  private commit({ degree, names }: Plan, pivots: Found, exact: boolean): void {
    const block = toBlock(
      this.tables.trie,
      pivots.map(({ row }) => row),
    );
    const found = this.basis.extend(block);
    const retired = this.basis.redundant(found);
    const provenance = this.options.trace ? provenanceOf(pivots, names) : undefined;
    const record: RoundRecord = { type: 'round', degree, block, retired, exact, provenance };
    this.append(record);
    this.close(record, found);
  }

  private close(record: RoundRecord, found: readonly Element[]): void {
    this.basis.retire(record.retired);
    this.agenda.close(record.degree, record.retired);
    this.tables.noteFound(found);
    this.primes.avoidLeadingCoefficients(record.block);
    for (const entry of record.provenance ?? []) this.provenance.push(entry);
    if (record.degree >= 0) this.state.degree = record.degree;
    this.state.waiting = 0;
    this.state.exact &&= record.exact;
    if (!record.exact) this.exactAllowance = 0;
  }

  private append(record: RoundRecord | GeneratorRecord): void {
    this.journal?.append(encodeRecord(record));
    this.savedDrafts = [];
  }

  private nextSaved(): RoundRecord | GeneratorRecord | undefined {
    const entry = this.journal?.saved[this.loaded];
    return entry && decodeEntry(entry);
  }

  private load(record: RoundRecord | GeneratorRecord): void {
    this.loaded++;
    this.state.resumed = true;
    if (record.type === 'round') this.close(record, this.basis.extend(record.block));
    else
      this.addGenerator({
        polynomial: record.polynomial,
        note: record.note && JSON.parse(record.note),
      });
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
