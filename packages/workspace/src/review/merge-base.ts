import type { Queryable } from "@typeloom/db";

export interface Ancestry {
  readonly id: string;
  readonly parentIds: readonly string[];
}

/** The newest version that both descend from. `newestFirst` lists every child before its parents. */
export async function mergeBase(
  newestFirst: AsyncIterable<Ancestry>,
  one: string,
  other: string,
): Promise<string | undefined> {
  const sides = [new Set([one]), new Set([other])];
  for await (const { id, parentIds } of newestFirst) {
    const reached = sides.filter((side) => side.has(id));
    if (reached.length === sides.length) return id;
    for (const side of reached) for (const parent of parentIds) side.add(parent);
  }
  return undefined;
}

/** A project's versions, newest first, read only as far as the caller goes. */
export async function* ancestryOf(db: Queryable, projectId: string): AsyncGenerator<Ancestry> {
  let before: number | undefined;
  do {
    const page = await db.version.findMany({
      where: { projectId, number: { lt: before } },
      select: { id: true, number: true, parentIds: true },
      orderBy: { number: "desc" },
      take: 100,
    });
    yield* page;
    before = page.at(-1)?.number;
  } while (before);
}
