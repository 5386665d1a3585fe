import {
  children,
  edgeCapacity,
  edgeCounter,
  edgeElements,
  edgeNodes,
  edgeWeights,
  get,
  lastLetters,
  letterWeights,
  matches,
  nodeCapacity,
  nodeCounter,
  parents,
  set,
  slots,
  states,
  stride,
  transitions,
  weights,
} from './layout';

/** A node, minus an edge, or 0 if the trie must grow first. */
export function child(node: u32, letter: u32): i32 {
  const known = get(children, node * stride + get(slots, letter));
  return known != 0 ? known : create(node, letter);
}

/** As `Trie.child` does, but safe among threads: the loser of a race leaves an unused id. */
export function create(node: u32, letter: u32): i32 {
  const slot = get(slots, letter);
  const state = get(transitions, get(states, node) * stride + slot);
  const element = get(matches, state);
  const weight = get(weights, node) + get(letterWeights, letter);
  const id = atomic.add<u32>(element < 0 ? nodeCounter : edgeCounter, 1);
  if (id >= (element < 0 ? nodeCapacity : edgeCapacity)) return 0;
  if (element < 0) {
    set(parents, id, node);
    set(lastLetters, id, letter);
    set(weights, id, weight);
    set(states, id, state);
  } else {
    set(edgeNodes, id, node);
    set(edgeElements, id, element);
    set(edgeWeights, id, weight);
  }
  const made = element < 0 ? <i32>id : -(<i32>id);
  const earlier = atomic.cmpxchg<i32>(children + ((node * stride + slot) << 2), 0, made);
  return earlier != 0 ? earlier : made;
}
