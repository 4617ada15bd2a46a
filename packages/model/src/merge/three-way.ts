import type { Side, Versions } from "./conflict.ts";

export function mapVersions<From, To>(
  versions: Versions<From>,
  change: (version: From, name: keyof Versions<From>) => To,
): Versions<To> {
  return {
    base: change(versions.base, "base"),
    ours: change(versions.ours, "ours"),
    theirs: change(versions.theirs, "theirs"),
  };
}

export function otherSide(side: Side): Side {
  return side === "ours" ? "theirs" : "ours";
}

/** The side that has the merged value, or undefined when each changed it in its own way. */
export function prevailing<Thing>(
  { base, ours, theirs }: Versions<Thing>,
  same: (a: Thing, b: Thing) => boolean = Object.is,
): Side | undefined {
  if (same(base, theirs) || same(ours, theirs)) return "ours";
  return same(base, ours) ? "theirs" : undefined;
}

/**
 * Every key of either side, in the order of the side that rearranged them (ours, if both did). A key that only the
 * other side has follows the key that it followed there, and our additions at one place come before theirs.
 */
export function mergeOrder(versions: Versions<Iterable<string>>): string[] {
  const { base, ours, theirs } = mapVersions(versions, (keys) => new Set(keys));
  const shared = (keys: ReadonlySet<string>) =>
    [...keys].filter((key) => base.has(key) && ours.has(key) && theirs.has(key));
  const original = shared(base);
  const isRearranged = (keys: ReadonlySet<string>) => shared(keys).some((key, index) => key !== original[index]);
  const [leading, other] = isRearranged(theirs) && !isRearranged(ours) ? [theirs, ours] : [ours, theirs];

  const followers = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const key of other) {
    if (leading.has(key)) anchor = key;
    else if (followers.get(anchor)?.push(key) === undefined) followers.set(anchor, [key]);
  }
  const merged: string[][] = [];
  let waiting = followers.get(undefined) ?? [];
  for (const key of leading) {
    if (other.has(key)) {
      merged.push(waiting);
      waiting = followers.get(key) ?? [];
    }
    merged.push([key]);
  }
  return [...merged.flat(), ...waiting];
}

/** Merges maps key by key, and leaves out the keys for which `merge` gives undefined. */
export function mergeMaps<Value, Merged>(
  maps: Versions<ReadonlyMap<string, Value> | undefined>,
  merge: (values: Versions<Value | undefined>, key: string) => Merged | undefined,
): Map<string, Merged> {
  const merged = new Map<string, Merged>();
  for (const key of mergeOrder(mapVersions(maps, (map) => map?.keys() ?? []))) {
    const value = merge(
      mapVersions(maps, (map) => map?.get(key)),
      key,
    );
    if (value !== undefined) merged.set(key, value);
  }
  return merged;
}

/** A sentence on how the sides differ over something. */
export function disagreement(what: string, { base, ours, theirs }: Versions<unknown>): string {
  if (ours === undefined || theirs === undefined) return `One side removed ${what}, and the other changed it.`;
  return `Both sides ${base === undefined ? "added" : "changed"} ${what}, in different ways.`;
}
