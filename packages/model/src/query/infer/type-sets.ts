import type { TypeSet } from "../ir/index.ts";

// Sets are never changed, and each operation remembers its result by the identity of its operands.
// A data file repeats a few shapes thousands of times, so nearly every step of inference is a look-up.

export const NO_TYPES: TypeSet = new Set();

interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function memoise<Key, Value>(cache: Cache<Key, Value>, compute: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined) return known;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

export function bySet<Value>(compute: (set: TypeSet) => Value): (set: TypeSet) => Value {
  return memoise(new WeakMap<TypeSet, Value>(), compute);
}

/** `set` itself when nothing is dropped, which is how inference sees that nothing changed. */
export function filterSet(set: TypeSet, keep: (label: string) => boolean): TypeSet {
  const kept = [...set].filter(keep);
  return kept.length === set.size ? set : new Set(kept);
}

const intersections = bySet((a) => bySet((b) => filterSet(a, (label) => b.has(label))));
const unions = bySet((a) =>
  bySet((b) => {
    const both = new Set([...a, ...b]);
    return both.size === a.size ? a : both;
  }),
);

export function intersect(a: TypeSet, b: TypeSet): TypeSet {
  return a === b ? a : intersections(a)(b);
}

export function union(a: TypeSet, b: TypeSet): TypeSet {
  return a === b ? a : unions(a)(b);
}

/** A relation between types, such as "owns", that can be followed from either side. */
export class TypeRelation {
  readonly #forward: (left: string) => TypeSet;
  readonly #targets: (left: TypeSet) => TypeSet;
  readonly #sources: (right: TypeSet) => TypeSet;
  readonly #supported = bySet((left) =>
    bySet((right) => filterSet(left, (label) => [...this.#forward(label)].some((target) => right.has(target)))),
  );

  /** `onRead` is told each set that an answer is about. */
  constructor(
    forward: (left: string) => Iterable<string>,
    backward: (right: string) => Iterable<string>,
    private readonly onRead: (set: TypeSet) => void,
  ) {
    this.#forward = memoise(new Map<string, TypeSet>(), (label) => new Set(forward(label)));
    this.#targets = bySet((left) => image(left, this.#forward));
    this.#sources = bySet((right) => image(right, backward));
  }

  /** Everything that one of `left` is related to. */
  targets(left: TypeSet): TypeSet {
    this.onRead(left);
    return this.#targets(left);
  }

  /** Everything that is related to one of `right`. */
  sources(right: TypeSet): TypeSet {
    this.onRead(right);
    return this.#sources(right);
  }

  holds(left: string, right: string): boolean {
    return this.#forward(left).has(right);
  }

  /** Those of `left` that are related to one of `right`. */
  supported(left: TypeSet, right: TypeSet): TypeSet {
    this.onRead(left);
    return this.#supported(left)(right);
  }
}

function image(set: TypeSet, step: (label: string) => Iterable<string>): TypeSet {
  const reached = new Set<string>();
  for (const label of set) for (const next of step(label)) reached.add(next);
  return reached;
}
