import { z } from "zod";
import { type Graph, neighbourhood, subgraph } from "./graph.ts";

/** What a person chose to look at. It lives in the URL, and in layout.json as a saved view. */
export const filterSchema = z.object({
  kinds: z.array(z.enum(["entity", "relation", "attribute"])).readonly(),
  name: z.string(),
  focus: z.string().optional(),
  depth: z.number().int().min(1).max(3),
  allInherited: z.boolean(),
});

export type Filter = Readonly<z.infer<typeof filterSchema>>;

export const DEFAULT_FILTER: Filter = { kinds: ["entity", "relation"], name: "", depth: 1, allInherited: false };

export function filterGraph(graph: Graph, filter: Filter): Graph {
  const ofKind = subgraph(graph, (card) => filter.kinds.includes(card.kind) || card.label === filter.focus);
  const focused = ofKind.cards.find((card) => card.label === filter.focus);
  const near = focused && neighbourhood(ofKind, [focused.label], filter.depth);
  const name = filter.name.trim().toLowerCase();
  return subgraph(ofKind, (card) => (near?.has(card.label) ?? true) && card.label.toLowerCase().includes(name));
}

/** A narrowed view is arranged on its own, since its cards may lie far apart in the whole picture. */
export function isNarrowed(filter: Filter): boolean {
  return filter.focus !== undefined || filter.name.trim() !== "";
}
