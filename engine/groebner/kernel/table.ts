// The lazy multiplication table modulo a prime. It always rewrites the leading word that ends first,
// so a normal form depends on the basis alone and not on what is remembered: images modulo different
// primes, and exact replays, agree. A function that gives a vector gives BLOCKED to unwind.
import {
  accumulatedBytes,
  addMultiple,
  addProduct,
  addTerm,
  discard,
  drain,
  resetAccumulator,
} from './accumulator';
import { isLate, writeProgram } from './host';
import {
  children,
  edgeElements,
  edgeNodes,
  entries,
  get,
  lastLetters,
  parents,
  prime,
  programs,
  set,
  slab,
  slabCounter,
  slabLength,
  slots,
  stack,
  stackEnd,
  states,
  stride,
} from './layout';
import { endOf } from './modulus';
import { child, create } from './trie';

const BLOCKED: u32 = 0;

/** Why the last call was blocked: one of the following, or an edge that must be filled first. */
export let blocker: i32 = 0;
const LATE = -1;
const FULL = -2;
const STACK_FULL = -3;

/** An entry that some thread has begun. */
const CLAIMED = -1;
const NO_LETTER = -1;
const RETIRED = -1;

/** Entries nest no deeper than this on the call stack. */
const MAX_NESTING = 500;

/** The host is asked for the time after about this many bytes of vectors. */
const BYTES_BETWEEN_CHECKS: u32 = 200_000;

// A program is this header, its leading word, and its steps: see ../horner.ts.
const SIZE = 0;
const STEP_COUNT = 4;
const ROOT = 8;
const LEAD_LENGTH = 12;
const HEADER = 16;

let top: u32 = 0;
let nesting = 0;
let written: u32 = 0;

function block(reason: i32): u32 {
  blocker = reason;
  return BLOCKED;
}

function begin(): void {
  top = stack;
  nesting = 0;
  resetAccumulator();
}

function reserve(bytes: u32): u32 {
  if (bytes > stackEnd - top) return block(STACK_FULL);
  top += bytes;
  return top - bytes;
}

/** Moves the accumulator's sum onto the stack. */
function push(): u32 {
  const vector = reserve(accumulatedBytes());
  if (vector == BLOCKED) {
    discard();
  } else {
    drain(vector);
    top = endOf(vector);
  }
  return vector;
}

function pushTerm(node: u32, value: u32): u32 {
  const vector = reserve(12);
  if (vector == BLOCKED) return BLOCKED;
  store<u32>(vector, 12);
  store<u32>(vector, node, 4);
  store<u32>(vector, value, 8);
  return vector;
}

/** Copies a vector or program from the stack to the arena. */
function remember(address: u32): u32 {
  if (address < stack || address >= stackEnd) return address;
  const length = load<u32>(address, SIZE) >> 2;
  const offset = atomic.add<u32>(slabCounter, length);
  if (offset + length > slabLength) return block(FULL);
  const copy = slab + (offset << 2);
  for (let i: u32 = 0; i < length; i++) set(copy, i, get(address, i));
  return copy;
}

function pushProgram(element: i32): u32 {
  return reserve(writeProgram(element, top, stackEnd - top));
}

function programOf(element: i32): u32 {
  let program = <u32>get(programs, element);
  if (program != 0) return program;
  const before = top;
  program = pushProgram(element);
  if (program != BLOCKED) program = remember(program);
  if (program != BLOCKED) atomic.store<u32>(programs + (element << 2), program);
  top = before;
  return program;
}

/**
 * Makes every entry that vector · letter needs, before the accumulator is in use. The first pass
 * leaves alone what another thread has begun, in the hope that it finishes; no thread ever waits.
 */
function prepare(vector: u32, letter: u32): bool {
  const column = children + (get(slots, letter) << 2);
  const end = endOf(vector);
  let skipped = true;
  for (let pass = 0; skipped; pass++) {
    skipped = false;
    for (let at = vector + 4; at < end; at += 8) {
      let next = get(column, load<u32>(at) * stride);
      if (next > 0) continue;
      if (next == 0) next = create(load<u32>(at), letter);
      if (next == 0) {
        blocker = FULL;
        return false;
      }
      if (next > 0 || get(entries, -next) > 0) continue;
      if (pass == 0 && get(entries, -next) == CLAIMED) skipped = true;
      else if (entry(-next) == BLOCKED) return false;
    }
  }
  return true;
}

function times(vector: u32, letter: u32): u32 {
  if (load<u32>(vector) == 12) {
    const next = child(load<u32>(vector, 4), letter);
    if (next == 0) return block(FULL);
    if (next > 0) return pushTerm(next, load<u32>(vector, 8));
    if (load<u32>(vector, 8) == 1) return entry(-next);
  }
  if (!prepare(vector, letter)) return BLOCKED;
  addProduct(1, vector, get(slots, letter));
  return push();
}

/** One step of a program, whose operands (register, letter, coefficient) lie from `first` to `end`. */
function step(registers: u32, first: u32, end: u32): u32 {
  if (end - first == 12 && load<i32>(first, 4) != NO_LETTER && load<u32>(first, 8) == 1) {
    return times(get(registers, load<u32>(first)), load<u32>(first, 4));
  }
  for (let at = first; at < end; at += 12) {
    const letter = load<i32>(at, 4);
    if (letter != NO_LETTER && !prepare(get(registers, load<u32>(at)), letter)) return BLOCKED;
  }
  for (let at = first; at < end; at += 12) {
    const vector = get(registers, load<u32>(at));
    const letter = load<i32>(at, 4);
    const coefficient = load<u32>(at, 8);
    if (coefficient == 0) continue;
    if (letter == NO_LETTER) addMultiple(coefficient, vector);
    else addProduct(coefficient, vector, get(slots, letter));
  }
  return push();
}

function run(program: u32, start: u32): u32 {
  const stepCount = load<u32>(program, STEP_COUNT);
  const registers = reserve(stepCount << 2);
  if (registers == BLOCKED) return BLOCKED;
  let result = pushTerm(start, 1);
  let at = program + HEADER + (load<u32>(program, LEAD_LENGTH) << 2);
  for (let i: u32 = 0; i < stepCount && result != BLOCKED; i++) {
    set(registers, i, result);
    const first = at + 4;
    at = first + 12 * load<u32>(at);
    result = step(registers, first, at);
  }
  return result;
}

/** u·(lm(g) − g) for an edge u·lm(g). */
function rewrite(edge: u32): u32 {
  const program = programOf(get(edgeElements, edge));
  if (program == BLOCKED) return BLOCKED;
  let cofactor = get(edgeNodes, edge);
  for (let i = load<i32>(program, LEAD_LENGTH); i > 1; i--) cofactor = get(parents, cofactor);
  return run(program, cofactor);
}

/** The entry for a node that has become a leading word. */
function replacement(node: u32): u32 {
  const next = child(get(parents, node), get(lastLetters, node));
  return next == 0 ? block(FULL) : entry(-next);
}

/** An outdated entry, with the words rewritten that have since become leading words. */
function refresh(vector: u32): u32 {
  const end = endOf(vector);
  let changed = false;
  for (let at = vector + 4; at < end; at += 8) {
    if (get(states, load<u32>(at)) != RETIRED) continue;
    if (replacement(load<u32>(at)) == BLOCKED) return BLOCKED;
    changed = true;
  }
  if (!changed) return vector;
  for (let at = vector + 4; at < end; at += 8) {
    const node = load<u32>(at);
    if (get(states, node) == RETIRED) addMultiple(load<u32>(at, 4), replacement(node));
    else addTerm(node, load<u32>(at, 4));
  }
  return push();
}

function entry(edge: u32): u32 {
  const slot = entries + (edge << 2);
  let known = load<i32>(slot);
  if (known == 0) known = atomic.cmpxchg<i32>(slot, 0, CLAIMED);
  if (known > 0) return known << 2;
  if (nesting == MAX_NESTING) return block(edge);
  const before = top;
  nesting++;
  let vector = known < CLAIMED ? refresh(-known << 2) : rewrite(edge);
  if (vector != BLOCKED) vector = remember(vector);
  if (vector == BLOCKED) return BLOCKED;
  atomic.store<i32>(slot, vector >>> 2);
  nesting--;
  written += top - before;
  top = before;
  // Time is checked only here, so that every call makes at least one entry.
  if (written < BYTES_BETWEEN_CHECKS) return vector;
  written = 0;
  return isLate() ? block(LATE) : vector;
}

export function fill(edge: u32): u32 {
  begin();
  return entry(edge);
}

/** The normal form of the polynomial in hand. */
export function reducePolynomial(): u32 {
  begin();
  const program = pushProgram(-1);
  return program == BLOCKED ? BLOCKED : run(program, load<u32>(program, ROOT));
}

/** For lm(left) = A·B and lm(right) = B·C: A·B·C rewritten from the left, less from the right. */
export function reduceOverlap(left: i32, right: i32, shared: u32): u32 {
  begin();
  const f = programOf(left);
  const g = f == BLOCKED ? BLOCKED : programOf(right);
  if (g == BLOCKED) return BLOCKED;
  let a = load<i32>(f, ROOT);
  for (let i: u32 = 0; i < load<u32>(f, LEAD_LENGTH) - shared && a != 0; i++) {
    a = child(a, get(f + HEADER, i));
  }
  if (a == 0) return block(FULL);
  const fromRight = run(g, a);
  let fromLeft = fromRight == BLOCKED ? BLOCKED : pushTerm(a, 1);
  const last = load<u32>(g, LEAD_LENGTH) - 1;
  for (let i: u32 = 0; i < last && fromLeft != BLOCKED; i++)
    fromLeft = times(fromLeft, get(g + HEADER, i));
  if (fromLeft == BLOCKED || !prepare(fromLeft, get(g + HEADER, last))) return BLOCKED;
  addProduct(1, fromLeft, get(slots, get(g + HEADER, last)));
  addMultiple(prime - 1, fromRight);
  return push();
}
