import type { ElkNode } from "elkjs/lib/elk-api.js";
import type { Graph } from "../graph/graph.ts";
import { cardSize } from "./card-size.ts";
import { type Box, bounds, type Point, type Positions, type Size, snap } from "./geometry.ts";
import type { LayoutPlan } from "./plan.ts";

/** The slow steps of a layout. */
export interface LayoutEngine {
  plan(graph: Graph): Promise<LayoutPlan>;
  layout(problem: ElkNode): Promise<ElkNode>;
}

const CLUSTER_GAP = 140;
const LOOSE_GAP = 36;
const ASPECT = 1.2;

type Placed = Box & { readonly label: string };

/** Lays out each neighbourhood with ELK, and sets the neighbourhoods side by side. The result is deterministic. */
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
  return new Map(
    shelve(
      blocks.toSorted((a, b) => b.height - a.height),
      CLUSTER_GAP,
    ).flatMap(({ cards, origin, x, y }) =>
      cards.map((card) => [card.label, snap({ x: card.x - origin.x + x, y: card.y - origin.y + y })] as const),
    ),
  );
}

/** Sets boxes in rows, in their order, so that the whole is a little wider than it is tall. */
function shelve<Item extends Size>(items: readonly Item[], gap: number): (Item & Point)[] {
  const area = items.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit = Math.sqrt(area * ASPECT);
  let [x, y, bottom] = [0, 0, 0];
  return items.map((item) => {
    if (x > 0 && x + item.width / 2 > limit) [x, y] = [0, bottom + gap];
    const placed = { ...item, x, y };
    x += item.width + gap;
    bottom = Math.max(bottom, y + item.height);
    return placed;
  });
}
