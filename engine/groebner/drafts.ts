import { fromBlock, toBlock, type NodeRow } from './columns.ts';
import type { Pivot, Remainder } from './echelon.ts';
import type { Journal } from './journal.ts';
import { decodeDraft, encodeRecord, type DraftRecord, type SourceName } from './records.ts';
import { pacer } from './steps.ts';
import type { Tables } from './tables.ts';

/** A round that ends sooner than this writes no draft. */
const DRAFT_MILLISECONDS = 1000;

export type DraftOptions = Readonly<{
  journal?: Journal;
  saved: readonly Uint8Array[];
  names: readonly SourceName[];
}>;

/** The work of an unfinished round: what the journal had of it, and what it is yet to be told. */
export class Drafts {
  private readonly tables: Tables;
  private readonly journal?: Journal;
  private readonly saved: readonly DraftRecord[];
  private readonly names: readonly SourceName[];
  private checksum?: number;
  private readonly due = pacer(DRAFT_MILLISECONDS);
  private readonly newRemainders = new Map<number, Remainder[]>();
  private readonly newImages = new Map<number, readonly Pivot[]>();

  constructor(tables: Tables, { journal, saved, names }: DraftOptions) {
    this.tables = tables;
    this.journal = journal;
    this.names = names;
    this.saved = saved.map(decodeDraft).filter(({ plan }) => plan === this.plan);
  }

  /** The saved normal forms modulo a prime, by source; undefined for one that vanished. */
  remainders(prime: number): Map<number, NodeRow | undefined> {
    const known = new Map<number, NodeRow | undefined>();
    for (const draft of this.saved) {
      if (draft.type !== 'remainders' || draft.prime !== prime) continue;
      for (const source of draft.vanished) known.set(source, undefined);
      this.rowsOf(draft).forEach((row, i) => known.set(draft.sources[i], row));
    }
    return known;
  }

  image(prime: number): Pivot[] | undefined {
    const draft = this.saved.findLast((saved) => saved.type === 'image' && saved.prime === prime);
    if (draft?.type !== 'image') return undefined;
    const { sources, reducers } = draft;
    return this.rowsOf(draft).map((row, i) => ({ row, source: sources[i], reducers: reducers[i] }));
  }

  addRemainder(prime: number, remainder: Remainder): void {
    if (!this.journal) return;
    const list = this.newRemainders.get(prime);
    if (list) list.push(remainder);
    else this.newRemainders.set(prime, [remainder]);
  }

  addImage(prime: number, image: readonly Pivot[]): void {
    this.newRemainders.delete(prime);
    if (this.journal) this.newImages.set(prime, image);
  }

  writeIfDue(): void {
    if (this.due()) this.write();
  }

  write(): void {
    for (const [prime, image] of this.newImages) {
      const reducers = image.map((pivot) => pivot.reducers);
      this.journal?.draft(encodeRecord({ type: 'image', reducers, ...this.rows(prime, image) }));
    }
    for (const [prime, all] of this.newRemainders) {
      const vanished = all.filter(({ row }) => row.nodes.length === 0).map(({ source }) => source);
      const nonzero = all.filter(({ row }) => row.nodes.length > 0);
      this.journal?.draft(
        encodeRecord({ type: 'remainders', vanished, ...this.rows(prime, nonzero) }),
      );
    }
    this.newImages.clear();
    this.newRemainders.clear();
  }

  private get plan(): number {
    const mix = (sum: number, value: number): number => Math.imul(sum, 16777619) ^ value;
    return (this.checksum ??= this.names.reduce(
      (sum, name) => Object.values(name).reduce(mix, sum),
      1,
    ));
  }

  private rows(
    prime: number,
    remainders: readonly Remainder[],
  ): Pick<DraftRecord, 'plan' | 'prime' | 'block' | 'sources'> {
    const block = toBlock(
      this.tables.trie,
      remainders.map(({ row }) => row),
    );
    return { plan: this.plan, prime, block, sources: remainders.map(({ source }) => source) };
  }

  private rowsOf({ block }: DraftRecord): NodeRow[] {
    return fromBlock(block, this.tables.child);
  }
}
