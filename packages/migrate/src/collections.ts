export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** The seeds and everything that `next` leads to from them. */
export function closure<Item>(seeds: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(seeds);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/** `flatMap` for any iterable. The built-in one is several times slower, which shows in a large schema. */
export function flatMap<Item, Result>(items: Iterable<Item>, expand: (item: Item) => readonly Result[]): Result[] {
  const results: Result[] = [];
  // By index, since an iterator is slow in a loop that sees so many kinds of collection.
  const list: readonly Item[] = Array.isArray(items) ? items : [...items];
  for (let index = 0; index < list.length; index++) {
    const expanded = expand(list[index] as Item);
    for (let part = 0; part < expanded.length; part++) results.push(expanded[part] as Result);
  }
  return results;
}

interface Store<Key, Result> {
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

function cached<Key, Result>(results: Store<Key, Result>, compute: (key: Key) => Result): (key: Key) => Result {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** Remembers the result for each object, for as long as the object lives. */
export function memoise<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  return cached(new WeakMap<Key, Result>(), compute);
}

/** Remembers every result for as long as the function lives, which costs far less than `memoise`. */
export function tabulate<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  return cached(new Map<Key, Result>(), compute);
}

/** Remembers the result for each key, for as long as the scope lives. */
export function memoiseWithin<Scope extends object, Key, Result>(
  compute: (scope: Scope, key: Key) => Result,
): (scope: Scope, key: Key) => Result {
  const tableOf = memoise((scope: Scope) => tabulate((key: Key) => compute(scope, key)));
  return (scope, key) => tableOf(scope)(key);
}
