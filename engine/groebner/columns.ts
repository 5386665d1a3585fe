import {
  columnWord,
  rowIntegers,
  rowsOf,
  startsOf,
  targetSpace,
  type Block,
  type Integers,
} from './block.ts';
import type { Child } from './exact-table.ts';
import type { Trie } from './trie.ts';

const ANCESTOR = 1;
const WANTED = 2;

function mark(marks: Uint8Array, parents: Int32Array, nodes: ArrayLike<number>): void {
  for (let i = 0; i < nodes.length; i++) {
    if (marks[nodes[i]] === WANTED) continue;
    for (let up = nodes[i]; up !== 0 && marks[up] === 0; up = parents[up]) marks[up] = ANCESTOR;
    marks[nodes[i]] = WANTED;
  }
}

/** The rows' nodes in lexicographic order: the trie's preorder, cut down to their ancestors. */
function lexicographic(trie: Trie, rows: readonly ArrayLike<number>[]): number[] {
  const { children, parents } = trie.memory;
  const { stride, spaceCount } = trie.alphabet;
  const marks = new Uint8Array(trie.nodeCount);
  for (const nodes of rows) mark(marks, parents, nodes);
  const sorted: number[] = [];
  const stack = Array.from({ length: spaceCount }, (_, space) => space + 1);
  while (stack.length > 0) {
    const node = stack.pop()!;
    if (marks[node] === WANTED) sorted.push(node);
    for (let slot = stride - 1; slot >= 0; slot--) {
      const child = children[node * stride + slot];
      if (child > 0 && marks[child] > 0) stack.push(child);
    }
  }
  return sorted;
}

function byBlockWeights(trie: Trie, nodes: readonly number[]): number[] {
  const { blocks, weights, blockCount } = trie.alphabet;
  const { parents, lastLetters } = trie.memory;
  const keys = new Int32Array(nodes.length * blockCount);
  nodes.forEach((node, i) => {
    for (let up = node; parents[up] !== 0; up = parents[up]) {
      keys[i * blockCount + blocks[lastLetters[up]]] += weights[lastLetters[up]];
    }
  });
  const compare = (i: number, j: number): number => {
    let block = blockCount - 1;
    while (block > 0 && keys[i * blockCount + block] === keys[j * blockCount + block]) block--;
    return keys[i * blockCount + block] - keys[j * blockCount + block];
  };
  return nodes
    .map((_, i) => i)
    .sort(compare)
    .map((i) => nodes[i]);
}

/** The nodes that occur in the rows, greatest word first, and by node its place among them. */
export function columnsOf(
  trie: Trie,
  rows: readonly ArrayLike<number>[],
): Readonly<{ nodes: readonly number[]; columns: Int32Array }> {
  const { weights } = trie.memory;
  const sorted = lexicographic(trie, rows);
  const nodes =
    trie.alphabet.blockCount > 1
      ? byBlockWeights(trie, sorted).reverse()
      : sorted.sort((a, b) => weights[a] - weights[b]).reverse();
  const columns = new Int32Array(trie.nodeCount);
  for (let column = 0; column < nodes.length; column++) columns[nodes[column]] = column;
  return { nodes, columns };
}

/** A sparse vector over nodes. */
export type NodeRow<Values = Int32Array> = Readonly<{ nodes: Int32Array; values: Values }>;

function spell(trie: Trie, nodes: readonly number[]): Pick<Block, 'letters' | 'wordStarts'> {
  const { parents, lastLetters } = trie.memory;
  const wordStarts = new Int32Array(nodes.length + 1);
  for (let i = 0; i < nodes.length; i++) {
    let end = wordStarts[i];
    for (let up = nodes[i]; parents[up] !== 0; up = parents[up]) end++;
    wordStarts[i + 1] = end;
  }
  const letters = new Uint16Array(wordStarts[nodes.length]);
  for (let i = 0; i < nodes.length; i++) {
    let at = wordStarts[i + 1];
    for (let up = nodes[i]; parents[up] !== 0; up = parents[up]) letters[--at] = lastLetters[up];
  }
  return { letters, wordStarts };
}

function concatenate(rows: readonly NodeRow<Integers>[], starts: Int32Array): Integers {
  if (rows.some((row) => !(row.values instanceof Int32Array))) {
    return rows.flatMap((row) => Array.from<number | bigint, bigint>(row.values, (n) => BigInt(n)));
  }
  const all = new Int32Array(starts[rows.length]);
  rows.forEach((row, i) => all.set(row.values as Int32Array, starts[i]));
  return all;
}

/** Nonzero rows in a form that outlives the trie. */
export function toBlock(trie: Trie, rows: readonly NodeRow<Integers>[]): Block {
  const { parents, lastLetters } = trie.memory;
  const distinct: number[] = [];
  // By node: one more than its column.
  const places = new Int32Array(trie.nodeCount);
  const rowStarts = startsOf(rows.map((row) => row.nodes));
  const columns = new Int32Array(rowStarts[rows.length]);
  const spaces = new Int32Array(2 * rows.length);
  rows.forEach(({ nodes }, row) => {
    for (let i = 0, at = rowStarts[row]; i < nodes.length; i++)
      columns[at++] = (places[nodes[i]] ||= distinct.push(nodes[i])) - 1;
    let root = nodes[0];
    while (parents[root] !== 0) root = parents[root];
    spaces[2 * row] = root === nodes[0] ? root - 1 : trie.alphabet.from[lastLetters[nodes[0]]];
    spaces[2 * row + 1] = root - 1;
  });
  return {
    ...spell(trie, distinct),
    rowStarts,
    columns,
    coefficients: concatenate(rows, rowStarts),
    spaces,
  };
}

/** The inverse of `toBlock`, for rows of normal words. */
export function fromBlock(block: Block, child: Child): NodeRow<Integers>[] {
  const { rowStarts, columns } = block;
  const known = new Int32Array(block.wordStarts.length);
  const nodeOf = (column: number, space: number): number =>
    (known[column] ||= columnWord(block, column).reduce(child, space + 1));
  return rowsOf(block).map((blockRow, row) => ({
    nodes: columns
      .subarray(rowStarts[row], rowStarts[row + 1])
      .map((column) => nodeOf(column, targetSpace(blockRow))),
    values: rowIntegers(blockRow),
  }));
}
