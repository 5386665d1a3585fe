import type { Field } from '../algebra/field.ts';
import { measure } from './alphabet.ts';
import {
  arenaBytes,
  emptyArena,
  growArena,
  outdateEntries,
  shrinkArena,
  type Arena,
} from './arena.ts';
import type { Basis, Element } from './basis.ts';
import type { NodeRow } from './columns.ts';
import { ExactTable } from './exact-table.ts';
import { allocate, type Sharing } from './memory.ts';
import { ACTIVE_HELPERS, STOP, type Shift } from './shift.ts';
import type { Source } from './source.ts';
import { Table } from './table.ts';
import type { Team } from './team.ts';
import { Trie } from './trie.ts';

export type TablesOptions = Readonly<{ field: Field; team?: Team; memoryBytes?: number }>;

const DEFAULT_BYTES = 4 * 2 ** 30;

/** The arenas of further primes are kept from round to round only while they are this small. */
const SPARE_ARENA_BYTES = 96 * 2 ** 20;

/** One reduction is interrupted after this long, at the price of its unfinished entries. */
const SLICE_MILLISECONDS = 200;

/** A helper that has not stopped by now is taken to be dead. */
const HALT_MILLISECONDS = 600_000;

/** The trie of a basis and its tables: caches, kept valid as the basis grows and within a budget. */
export class Tables {
  readonly team?: Team;
  private readonly basis: Basis;
  private readonly field: Field;
  private readonly budget: number;
  private currentTrie?: Trie;
  private exactTable?: ExactTable;
  private table?: Table;
  /** By prime, the first prime first. */
  private readonly arenas = new Map<number, Arena>();
  /** The weight of the leading words that the trie has not yet taken in. */
  private pendingWeight?: number;
  private shift?: Shift;

  constructor(basis: Basis, { field, team, memoryBytes }: TablesOptions) {
    this.basis = basis;
    this.field = field;
    this.team = team && team.threads > 1 ? team : undefined;
    this.budget = Math.min(memoryBytes ?? DEFAULT_BYTES, 12 * 2 ** 30);
  }

  get trie(): Trie {
    const { alphabet, automaton } = this.basis;
    const sharing: Sharing = this.team ? 'shared' : 'private';
    const trie = (this.currentTrie ??= Trie.empty(alphabet, automaton, sharing));
    if (this.pendingWeight !== undefined) {
      trie.advance(automaton);
      for (const arena of this.arenas.values()) outdateEntries(arena, trie, this.pendingWeight);
      this.exactTable?.forget(this.pendingWeight);
      this.pendingWeight = undefined;
    }
    return trie;
  }

  get exact(): ExactTable {
    const { trie } = this;
    this.exactTable ??= new ExactTable(this.field, trie, this.basis.elements, () => this.grow());
    if (this.exactTable.bytes > this.budget / 4) this.exactTable.forget(0);
    return this.exactTable;
  }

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
    if (blockCount > 1 || weight === 0 || trie.exceeds(weight) || trie.bytes > this.budget / 2) {
      this.currentTrie = this.exactTable = this.pendingWeight = undefined;
      this.arenas.clear();
    } else {
      this.pendingWeight = weight;
    }
  }

  /** The normal form modulo a prime, or undefined if it needs another call. */
  tryReduce(source: Source, prime: number): NodeRow | undefined {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    const isLate = (): boolean => this.shiftHasEnded() || performance.now() > deadline;
    const arena = this.arena(prime);
    this.table ??= new Table(this.trie, this.basis.elements, arena);
    this.table.use(this.trie, arena);
    const row = this.table.reduce(source, isLate);
    if (row === 'full' || this.shiftHasEnded()) this.grow();
    if (typeof row === 'string') return undefined;
    // Growing an arena copies it, so it gets half the budget.
    if (arenaBytes(arena) > this.budget / 2) {
      this.endShift();
      shrinkArena(arena, this.trie, this.budget / 4);
    }
    return row;
  }

  /** Sets the team to work on these overlaps, unless it is at work. */
  beginShift(prime: number, work: Pick<Shift, 'batch' | 'overlaps' | 'taken'>): void {
    if (this.shift || !this.team) return;
    const { trie } = this;
    const [arena, flags] = [this.arena(prime), allocate(2, 'shared')];
    this.shift = { ...work, flags, automaton: trie.automaton, memory: trie.memory, arena };
    trie.concurrent = true;
    this.team.assign(this.basis, this.shift);
  }

  /** Returns once no helper touches the tables. */
  endShift(): void {
    if (!this.shift) return;
    const { flags } = this.shift;
    Atomics.store(flags, STOP, 1);
    for (let active; (active = Atomics.load(flags, ACTIVE_HELPERS)) > 0;) {
      if (Atomics.wait(flags, ACTIVE_HELPERS, active, HALT_MILLISECONDS) === 'timed-out') {
        throw new Error('a helper thread does not answer');
      }
    }
    this.shift = undefined;
    this.trie.concurrent = false;
  }

  grow(): void {
    this.endShift();
    this.trie.grow();
    for (const arena of this.arenas.values()) growArena(arena, this.trie);
  }

  private shiftHasEnded(): boolean {
    return this.shift !== undefined && Atomics.load(this.shift.flags, STOP) !== 0;
  }

  private arena(prime: number): Arena {
    const { trie, arenas } = this;
    let arena = arenas.get(prime);
    if (!arena) {
      let room = Math.min(SPARE_ARENA_BYTES, this.budget / 8);
      for (const spare of [...arenas.values()].slice(1)) {
        room -= arenaBytes(spare);
        if (room < 0 && spare !== this.shift?.arena) arenas.delete(spare.prime);
      }
      arenas.set(prime, (arena = emptyArena(trie, prime)));
    }
    return arena;
  }
}
