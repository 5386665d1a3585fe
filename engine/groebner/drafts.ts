import type { BasisJournal } from './basis-journal.ts';
import type { Integers } from './block.ts';
import { fromBlock, toBlock, type NodeRow } from './columns.ts';
import type { Pivot, Remainder } from './echelon.ts';
import type { DraftRecord, SourceName } from './records.ts';
import { pacer } from './steps.ts';
import type { Tables } from './tables.ts';

/** A round that ends sooner than this writes no draft. */
const DRAFT_MILLISECONDS = 1200;

/** In place of a prime: the field's own arithmetic. */
export const EXACT = 0;

type IntegerRow = NodeRow<Integers>;

type Unwritten = { nonzero: Remainder<IntegerRow>[]; vanished: number[] };

function checksumOf(names: readonly SourceName[]): number {
  let sum = 1;
  const mix = (value: number): void => void (sum = Math.imul(sum, 16777619) ^ value);
  for (const name of names) {
    if ('shared' in name) mix(name.left * 4099 + name.right * 67 + name.shared);
    else mix('generator' in name ? name.generator : ~name.retired);
  }
  return sum;
}

/** The work of an unfinished round: what the journal had of it, and what it is yet to be told. */
export class Drafts {
  private readonly tables: Tables;
  private readonly journal: BasisJournal;
  private readonly plan: number;
  private readonly saved: readonly DraftRecord[];
  private readonly due = pacer(DRAFT_MILLISECONDS);
  private readonly newRemainders = new Map<number, Unwritten>();
  private readonly newImages = new Map<number, readonly Pivot[]>();

  constructor(tables: Tables, journal: BasisJournal, names: readonly SourceName[]) {
    this.tables = tables;
    this.journal = journal;
    this.plan = checksumOf(names);
    this.saved = journal.savedDrafts().filter(({ plan }) => plan === this.plan);
  }

  get hasModularWork(): boolean {
    return this.saved.some(({ prime }) => prime !== EXACT);
  }

  /** The saved normal forms modulo a prime, by source; undefined for one that vanished. */
  remainders(prime: number): Map<number, IntegerRow | undefined> {
    const known = new Map<number, IntegerRow | undefined>();
    for (const draft of this.saved) {
      if (draft.type !== 'remainders' || draft.prime !== prime) continue;
      for (const source of draft.vanished) known.set(source, undefined);
      fromBlock(draft.block, this.tables.child).forEach((row, i) =>
        known.set(draft.sources[i], row),
      );
    }
    return known;
  }

  image(prime: number): Pivot[] | undefined {
    const draft = this.saved.findLast((saved) => saved.type === 'image' && saved.prime === prime);
    if (draft?.type !== 'image') return undefined;
    const { block, sources, reducers } = draft;
    const rows = fromBlock(block, this.tables.child) as NodeRow[];
    return rows.map((row, i) => ({ row, source: sources[i], reducers: reducers[i] }));
  }

  addRemainder(prime: number, source: number, row: IntegerRow): void {
    if (!this.journal.isKept) return;
    let unwritten = this.newRemainders.get(prime);
    if (!unwritten) this.newRemainders.set(prime, (unwritten = { nonzero: [], vanished: [] }));
    if (row.nodes.length === 0) unwritten.vanished.push(source);
    else unwritten.nonzero.push({ source, row });
  }

  /** An echelon form stands for the remainders that it was made from. */
  addImage(prime: number, image: readonly Pivot[]): void {
    this.newRemainders.delete(prime);
    if (this.journal.isKept) this.newImages.set(prime, image);
  }

  writeIfDue(): void {
    if (this.due()) this.write();
  }

  write(): void {
    for (const [prime, image] of this.newImages) {
      const reducers = image.map((pivot) => pivot.reducers);
      this.journal.draft({ type: 'image', reducers, ...this.rows(prime, image) });
    }
    for (const [prime, { nonzero, vanished }] of this.newRemainders) {
      const rows = this.rows(prime, nonzero);
      this.journal.draft({ type: 'remainders', vanished: Int32Array.from(vanished), ...rows });
    }
    this.newImages.clear();
    this.newRemainders.clear();
  }

  private rows(
    prime: number,
    remainders: readonly Remainder<IntegerRow>[],
  ): Pick<DraftRecord, 'plan' | 'prime' | 'block' | 'sources'> {
    const block = toBlock(
      this.tables.trie,
      remainders.map(({ row }) => row),
    );
    const sources = Int32Array.from(remainders.map(({ source }) => source));
    return { plan: this.plan, prime, block, sources };
  }
}
