export interface Ancestry {
  readonly id: string;
  readonly parentIds: readonly string[];
}

/** The newest version that both descend from. `newestFirst` lists every child before its parents. */
export function mergeBase(newestFirst: readonly Ancestry[], one: string, other: string): string | undefined {
  const sides = [new Set([one]), new Set([other])];
  for (const { id, parentIds } of newestFirst) {
    const reached = sides.filter((side) => side.has(id));
    if (reached.length === sides.length) return id;
    for (const side of reached) for (const parent of parentIds) side.add(parent);
  }
  return undefined;
}
