import type { Instance, TypeId } from "./concepts.ts";
import { type SortedMap, sortedMap } from "./sorted-map.ts";

interface EdgeKey {
  readonly from: number;
  readonly tag: TypeId;
  readonly to: number;
}

export interface Edge<Target> extends EdgeKey {
  readonly target: Target;
}

const compareEdges = (a: EdgeKey, b: EdgeKey) => a.from - b.from || a.tag - b.tag || a.to - b.to;

/** Has the shape of a stored edge, so that the comparator sees one kind of object and stays fast. */
const probe = (from: number, tag: TypeId, to: number) => ({ from, tag, to, target: undefined });

/** Edges in one direction, grouped by where they start and then by a type (the tag). */
export class EdgeIndex<Target extends Instance> {
  constructor(
    private readonly edges: SortedMap<Edge<Target | undefined>> = sortedMap<Edge<Target | undefined>>(compareEdges),
  ) {}

  clone(): EdgeIndex<Target> {
    return new EdgeIndex(this.edges.clone());
  }

  /** False when the edge was there already. */
  add(from: Instance, tag: TypeId, target: Target): boolean {
    return this.edges.set({ from: from.id, tag, to: target.id, target }, undefined, false);
  }

  /** False when there was no such edge. */
  remove(from: Instance, tag: TypeId, target: Target): boolean {
    return this.edges.delete(probe(from.id, tag, target.id));
  }

  has(from: Instance, tag: TypeId, target: Target): boolean {
    return this.edges.has(probe(from.id, tag, target.id));
  }

  hasAny(from: Instance): boolean {
    return this.edges.nextHigherKey(probe(from.id, -1, -1))?.from === from.id;
  }

  /** The edges of `from`, or those of them with `tag`. The index must not change during the iteration. */
  *from(from: Instance, tag?: TypeId): Generator<Edge<Target>, void> {
    for (const edge of this.edges.keys(probe(from.id, tag ?? -1, -1))) {
      if (edge.from !== from.id || (tag !== undefined && edge.tag !== tag)) return;
      // Only probes lack a target, and they are never stored.
      yield edge as Edge<Target>;
    }
  }
}
