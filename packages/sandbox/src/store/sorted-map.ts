import imported from "sorted-btree";

// The package is CommonJS with a `default` property, which Node leaves wrapped and some bundlers unwrap.
const BTree = (imported as typeof imported & { default?: typeof imported }).default ?? imported;

/** A B+ tree whose `clone` takes constant time, as the copies share nodes until one is changed. */
export type SortedMap<Key, Value = undefined> = imported<Key, Value>;

export function sortedMap<Key, Value = undefined>(compare: (a: Key, b: Key) => number): SortedMap<Key, Value> {
  return new BTree<Key, Value>(undefined, compare);
}
