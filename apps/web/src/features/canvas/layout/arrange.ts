import type { ElkNode } from "elkjs/lib/elk-api.js";
import type { Graph } from "../graph/graph.ts";
import { cardSize } from "./card-size.ts";
import { type Box, bounds, type Positions, snap } from "./geometry.ts";
import { pack, shelve } from "./pack.ts";
import type { LayoutPlan } from "./plan.ts";

/** The slow steps of a layout. */
export interface LayoutEngine {
  plan(graph: Graph): Promise<LayoutPlan>;
  layout(problem: ElkNode): Promise<ElkNode>;
}

const CLUSTER_GAP = 140;
const LOOSE_GAP = 36;

type Placed = Box & { readonly label: string };

/** Lays out each neighbourhood with ELK, and sets linked neighbourhoods side by side. The result is deterministic. */
export async function arrange(graph: Graph, engine: LayoutEngine): Promise<Positions> {
  const sizes = new Map(graph.cards.map((card) => [card.label, cardSize(card)]));
  const sized = (label: string) => ({ label, width: 0, height: 0, ...sizes.get(label) });
  const { neighbourhoods, loose } = await engine.plan(graph);

  // Neighbourhoods of one shape share a layout.
  const layouts = new Map<string, Promise<ElkNode>>();
  const clusters = await Promise.all(
    neighbourhoods.map(async ({ labels, problem }) => {
      const shape = JSON.stringify(problem);
      const layout = layouts.get(shape) ?? engine.layout(problem);
      layouts.set(shape, layout);
      const { children = [] } = await layout;
      return labels.map(
        (label, index): Placed => ({ ...sized(label), x: children[index]?.x ?? 0, y: children[index]?.y ?? 0 }),
      );
    }),
  );
  if (loose.length > 0) clusters.push(shelve(loose.map(sized), LOOSE_GAP));

  const blocks = clusters.map((cards) => ({ cards, origin: bounds(cards), ...bounds(cards) }));
  const blockOf = new Map(blocks.flatMap((block) => block.cards.map(({ label }) => [label, block] as const)));
  const ties = graph.links.flatMap(({ kind, source, target }) => {
    const [a, b] = [blockOf.get(source), blockOf.get(target)];
    return a && b && a !== b && kind !== "sub" ? [[a, b] as const] : [];
  });
  return new Map(
    pack(blocks, ties, CLUSTER_GAP).flatMap(({ cards, origin, x, y }) =>
      cards.map((card) => [card.label, snap({ x: card.x - origin.x + x, y: card.y - origin.y + y })] as const),
    ),
  );
}
