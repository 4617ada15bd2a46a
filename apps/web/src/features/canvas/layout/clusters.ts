import { UndirectedGraph } from "graphology";
import louvain from "graphology-communities-louvain";

export type Pair = readonly [string, string];

/** The most cards that still read as one diagram. */
const READABLE = 40;
const BLOCK = 20;

/** Splits a large schema into closely linked neighbourhoods. Unlinked cards are returned apart. */
export function findClusters(
  labels: readonly string[],
  pairs: readonly Pair[],
): { linked: string[][]; loose: string[] } {
  const touched = new Set(pairs.flat());
  const linked = labels.filter((label) => touched.has(label));
  return {
    linked: linked.length > 0 ? split(linked, pairs) : [],
    loose: labels.filter((label) => !touched.has(label)),
  };
}

function split(labels: string[], pairs: readonly Pair[]): string[][] {
  if (labels.length <= READABLE) return [labels];
  const graph = new UndirectedGraph();
  for (const label of labels) graph.addNode(label);
  for (const [a, b] of pairs) if (graph.hasNode(a) && graph.hasNode(b)) graph.mergeEdge(a, b);
  const communities = new Map<number | undefined, string[]>();
  const communityOf = louvain(graph, { randomWalk: false, getEdgeWeight: null });
  for (const label of labels)
    communities.set(communityOf[label], [...(communities.get(communityOf[label]) ?? []), label]);
  if (communities.size > 1) return [...communities.values()].flatMap((members) => split(members, pairs));
  // One hub with a crowd around it would make one very tall column, so the crowd is set out in blocks.
  const byLinks = labels.toSorted((a, b) => graph.degree(b) - graph.degree(a));
  return Array.from({ length: Math.ceil(labels.length / BLOCK) }, (_, block) =>
    byLinks.slice(block * BLOCK, (block + 1) * BLOCK),
  );
}
