import type { Field } from '../algebra/field.ts';
import { measure } from './alphabet.ts';
import { Arena } from './arena.ts';
import type { Basis, Element } from './basis.ts';
import { targetSpace } from './block.ts';
import type { NodeRow } from './columns.ts';
import { ExactTable, type Child } from './exact-table.ts';
import { Pool } from './pool.ts';
import { Scratch } from './scratch.ts';
import { endShift, hasEnded, newFlags, STACK_FULL, type Batch, type Shift } from './shift.ts';
import { isOverlap, type Source } from './source.ts';
import { kernelModule, Table, ZERO_ROW, type Kernel, type Layout } from './table.ts';
import type { Team } from './team.ts';
import { Trie } from './trie.ts';

export type TablesOptions = Readonly<{ field: Field; team?: Team; memoryBytes?: number }>;

/** What a pool of 4 GB holds with room for gaps. */
const MAX_BUDGET = 3.25 * 2 ** 30;

/** The arenas of further primes are kept from round to round only while they are this small. */
const SPARE_ARENA_BYTES = 128 * 2 ** 20;

/** One reduction is interrupted after this long, at the price of its unfinished entries. */
const SLICE_MILLISECONDS = 200;

/** The trie of a basis and its tables: caches, kept valid as the basis grows and within a budget. */
export class Tables {
  private readonly basis: Basis;
  private readonly options: TablesOptions;
  private readonly budget: number;
  private currentPool?: Pool;
  private currentTrie?: Trie;
  private exactTable?: ExactTable;
  private table?: Table;
  /** By prime, the first prime first. */
  private readonly arenas = new Map<number, Arena>();
  /** By thread. */
  private readonly scratches: Scratch[] = [];
  private stackLength = 1 << 15;
  /** The arena that `table` is set up for; unset whenever an array has moved. */
  private active?: Arena;
  /** The weight of the leading words that the trie has not yet taken in. */
  private pendingWeight?: number;
  private shift?: Shift;
  /** Set when a reduction first asks for the time, which most never do. */
  private deadline?: number;
  private hasGrown = false;

  constructor(basis: Basis, options: TablesOptions) {
    this.basis = basis;
    this.options = options;
    this.budget = Math.min(options.memoryBytes ?? Infinity, MAX_BUDGET);
  }

  /** Without the kernel there is only the exact table. */
  get hasKernel(): boolean {
    return this.pool.memory !== undefined;
  }

  get team(): Team | undefined {
    const { team } = this.options;
    return team && team.threads > 1 ? team : undefined;
  }

  get trie(): Trie {
    const { basis, pendingWeight } = this;
    const trie = (this.currentTrie ??= new Trie(this.pool, basis.alphabet, basis.automaton));
    if (pendingWeight !== undefined) {
      trie.advance(basis.automaton);
      for (const arena of this.arenas.values()) arena.outdate(pendingWeight);
      this.exactTable?.forget(pendingWeight);
      this.pendingWeight = undefined;
    }
    return trie;
  }

  get exact(): ExactTable {
    const { trie, basis, options } = this;
    this.exactTable ??= new ExactTable(options.field, trie, basis.elements, this.child);
    if (this.exactTable.bytes > this.budget / 4) this.exactTable.forget(0);
    return this.exactTable;
  }

  readonly child: Child = (node, letter) => {
    this.endShift();
    for (;;) {
      const child = this.trie.child(node, letter);
      if (child !== 0) return child;
      this.grow();
    }
  };

  /**
   * Under a degree order, new leading words at least as heavy as everything in the trie change only
   * the entries of their own weight. Otherwise any entry may be outdated, and all are dropped.
   */
  noteFound(found: readonly Element[]): void {
    const { currentTrie: trie } = this;
    if (!trie || found.length === 0) return;
    const { weights, blockCount } = trie.alphabet;
    const weight = found.reduce(
      (least, { word }) => Math.min(least, measure(weights, word)),
      this.pendingWeight ?? Infinity,
    );
    this.active = undefined;
    this.pendingWeight = weight;
    if (blockCount > 1 || weight === 0 || trie.exceeds(weight) || trie.bytes > this.budget / 2) {
      for (const owner of [trie, ...this.arenas.values()]) owner.release();
      this.currentTrie = this.exactTable = this.pendingWeight = undefined;
      this.arenas.clear();
    }
  }

  /** The normal form modulo a prime, or undefined if it needs another call. */
  tryReduce(source: Source, prime: number): NodeRow | undefined {
    const table = this.tableFor(prime);
    if (!isOverlap(source) && this.trie.isZeroSpace(targetSpace(source))) return ZERO_ROW;
    this.deadline = undefined;
    const row = table.reduce(source);
    if (row === 'stack full') this.stackLength *= 4;
    if (row === 'full' || row === 'stack full' || this.shiftHasEnded()) this.grow();
    if (typeof row === 'string') return undefined;
    // Only between reductions, so that one that needs more than the budget still ends.
    if (this.hasGrown) this.keepToBudget(prime);
    return row;
  }

  kernelFor(prime: number): Readonly<{ kernel: Kernel; pool: Pool }> {
    return { kernel: this.tableFor(prime).kernel, pool: this.pool };
  }

  /** Sets the team to work on a batch, unless it is at work. */
  beginShift(prime: number, batch: Batch): void {
    const { team } = this;
    if (this.shift || !team) return;
    while (this.scratches.length < team.threads) {
      this.scratches.push(new Scratch(this.pool));
      this.active = undefined;
    }
    this.tableFor(prime);
    const layouts = this.scratches.slice(1).map((scratch) => this.layout(scratch));
    this.shift = { ...batch, flags: newFlags(), layouts };
    team.assign(
      { basis: this.basis, module: kernelModule(), memory: this.pool.memory! },
      this.shift,
    );
  }

  /** Returns once no helper touches the tables. */
  endShift(): void {
    if (!this.shift) return;
    endShift(this.shift);
    if (this.shift.flags[STACK_FULL] !== 0) this.stackLength *= 4;
    this.shift = undefined;
  }

  private get pool(): Pool {
    return (this.currentPool ??= new Pool());
  }

  private shiftHasEnded(): boolean {
    return this.shift !== undefined && hasEnded(this.shift);
  }

  private readonly isLate = (): boolean => {
    const now = performance.now();
    this.deadline ??= now + SLICE_MILLISECONDS;
    return now > this.deadline || this.shiftHasEnded();
  };

  private grow(): void {
    this.endShift();
    this.trie.grow();
    this.active = undefined;
    this.hasGrown = true;
  }

  private keepToBudget(prime: number): void {
    this.hasGrown = false;
    const arena = this.arenas.get(prime)!;
    // Shrinking copies what it keeps, which needs the last third.
    const room = (2 / 3) * Math.max(this.budget - this.trie.bytes, this.budget / 4);
    const total = [...this.arenas.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    if (total <= room) return;
    this.endShift();
    this.active = undefined;
    for (const other of this.arenas.values()) if (other !== arena) this.drop(other);
    if (arena.bytes > room) arena.shrink(room / 2);
  }

  private drop(arena: Arena): void {
    arena.release();
    this.arenas.delete(arena.prime);
  }

  private layout(scratch: Scratch): Layout {
    return { ...this.trie.layout, ...this.active!.layout, ...scratch.layout };
  }

  private tableFor(prime: number): Table {
    if (this.table && this.active?.prime === prime) return this.table;
    this.endShift();
    const { pool, trie, scratches, isLate } = this;
    const { elements } = this.basis;
    if (scratches.length === 0) scratches.push(new Scratch(pool));
    for (const scratch of scratches) scratch.fit(trie.memory.parents.length, this.stackLength);
    this.active = this.arenas.get(prime) ?? this.addArena(prime);
    this.active.fit(elements.length);
    this.table ??= new Table({ module: kernelModule(), memory: pool.memory!, elements, isLate });
    this.table.use(this.layout(scratches[0]));
    return this.table;
  }

  private addArena(prime: number): Arena {
    let room = Math.min(SPARE_ARENA_BYTES, this.budget / 8);
    for (const spare of [...this.arenas.values()].slice(1)) {
      room -= spare.bytes;
      if (room < 0) this.drop(spare);
    }
    const arena = new Arena(this.pool, this.trie, prime);
    this.arenas.set(prime, arena);
    return arena;
  }
}
