import type { ElkNode, ElkPort } from "elkjs/lib/elk-api.js";
import { type Graph, subgraph } from "../graph/graph.ts";
import { cardSize, LANDING, leavingHeight } from "./card-size.ts";
import { findClusters, type Pair } from "./clusters.ts";
import { rankCards } from "./rank-cards.ts";

const LAYERED = {
  "elk.algorithm": "layered",
  "elk.direction": "RIGHT",
  "elk.edgeRouting": "POLYLINE",
  "elk.spacing.nodeNode": "40",
  "elk.spacing.edgeNode": "20",
  "elk.spacing.edgeEdge": "4",
  "elk.spacing.componentComponent": "60",
  "elk.layered.nodePlacement.strategy": "NETWORK_SIMPLEX",
};
/** The gap between columns. It holds a lane for each bundle of lines, so it is wider where links are dense. */
const COLUMN_GAP = { sparse: 80, dense: 110 };
const DENSE_LINKS_PER_CARD = 1.5;

/** A schema cut into pieces for ELK. The children of `problem` are in the order of `labels`. */
export interface LayoutPlan {
  readonly neighbourhoods: readonly { readonly labels: readonly string[]; readonly problem: ElkNode }[];
  readonly loose: readonly string[];
}

export function planLayout(graph: Graph): LayoutPlan {
  const between = { ...graph, links: graph.links.filter((link) => link.source !== link.target) };
  const { linked, loose } = findClusters(labelsOf(graph), pairsOf(between));
  const parts = linked
    .map((labels) => new Set(labels))
    .map((labels) => subgraph(between, (card) => labels.has(card.label)));
  return { loose, neighbourhoods: parts.map((part) => ({ labels: labelsOf(part), problem: toElk(part) })) };
}

const labelsOf = (graph: Graph) => graph.cards.map((card) => card.label);
const pairsOf = (graph: Graph) => graph.links.map((link): Pair => [link.source, link.target]);

/** Cards are numbered, so that neighbourhoods of one shape are equal. Ports tell ELK which row a line leaves from. */
function toElk(graph: Graph): ElkNode {
  const sized = graph.cards.map((card) => ({ label: card.label, ...cardSize(card) }));
  const ranks = rankCards(sized, pairsOf(graph));
  const nodes = new Map(
    graph.cards.map((card, index) => [
      card.label,
      { card, id: `${index}`, rank: ranks.get(index) ?? 0, ports: new Map<string, ElkPort>() },
    ]),
  );
  const edges = graph.links.flatMap((link, index) => {
    const [source, target] = [nodes.get(link.source), nodes.get(link.target)];
    if (!source || !target) return [];
    const port = (node: typeof source, y: number, other: typeof source) => {
      const side = node.rank < other.rank ? "EAST" : "WEST";
      const id = `${node.id} ${side} ${y}`;
      const x = side === "EAST" ? cardSize(node.card).width : 0;
      node.ports.set(id, { id, x, y, layoutOptions: { "elk.port.side": side } });
      return [id];
    };
    const [from, to] = [
      port(source, leavingHeight(source.card, link), target),
      port(target, LANDING[link.kind], source),
    ];
    return {
      id: `link ${index}`,
      ...(source.rank < target.rank ? { sources: from, targets: to } : { sources: to, targets: from }),
    };
  });
  const gap = edges.length > DENSE_LINKS_PER_CARD * nodes.size ? COLUMN_GAP.dense : COLUMN_GAP.sparse;
  return {
    id: "neighbourhood",
    layoutOptions: { ...LAYERED, "elk.layered.spacing.nodeNodeBetweenLayers": `${gap}` },
    children: [...nodes.values()].map(({ id, card, ports }) => ({
      id,
      ...cardSize(card),
      ports: [...ports.values()],
      layoutOptions: { "elk.alignment": "CENTER", "elk.portConstraints": "FIXED_POS" },
    })),
    edges,
  };
}
