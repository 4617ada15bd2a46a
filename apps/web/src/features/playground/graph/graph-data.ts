import type { WireConcept } from "@typeloom/typedb/wire";
import type { InstanceRef } from "@/features/data/instance/instance-name.tsx";
import { conceptCell } from "../answers/cells.ts";
import type { Captions } from "../answers/use-captions.ts";

export type NodeKind = "entity" | "relation" | "attribute" | "value" | "type" | "computation";

export interface GraphNode {
  readonly key: string;
  readonly kind: NodeKind;
  readonly label: string;
  /** What it is an instance of. */
  readonly type?: string | undefined;
  /** Absent for an entity or relation that the query passes through without returning it. */
  readonly instance?: InstanceRef;
}

export interface GraphEdge {
  readonly source: string;
  readonly target: string;
  readonly label: string;
}

export interface GraphData {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

export const edgeKey = ({ source, target, label }: GraphEdge) => JSON.stringify([source, target, label]);

export function instanceNode(instance: InstanceRef): GraphNode {
  return { key: instance.iid, kind: instance.kind, label: instance.type, type: instance.type, instance };
}

export function attributeNode(type: string, text: string): GraphNode {
  return { key: `attribute ${type} ${text}`, kind: "attribute", label: text, type };
}

export function conceptNode(concept: WireConcept): GraphNode {
  const cell = conceptCell(concept);
  if (cell.kind === "instance") return instanceNode(cell.instance);
  if (cell.kind === "value" && cell.attribute) return attributeNode(cell.attribute, cell.text);
  const kind = cell.kind === "type" ? "type" : "value";
  return { key: `${kind} ${cell.text}`, kind, label: cell.text };
}

export function mergeGraphs(graphs: readonly GraphData[]): GraphData {
  const nodes = new Map(graphs.flatMap((graph) => graph.nodes).map((node) => [node.key, node]));
  const edges = new Map(graphs.flatMap((graph) => graph.edges).map((edge) => [edgeKey(edge), edge]));
  return { nodes: [...nodes.values()], edges: [...edges.values()] };
}

/** Drops each stand-in for a relation once a real relation of its type joins the same players in the same roles. */
export function withoutDoubles({ nodes, edges }: GraphData): GraphData {
  const linksOf = new Map<string, string[]>();
  for (const { source, target, label } of edges)
    linksOf.set(source, [...(linksOf.get(source) ?? []), `${label} ${target}`]);
  const real = nodes.filter(({ kind, instance }) => kind === "relation" && instance);
  const isDouble = ({ key, kind, type, instance }: GraphNode) =>
    kind === "relation" &&
    !instance &&
    real.some(
      (other) => other.type === type && linksOf.get(key)?.every((link) => linksOf.get(other.key)?.includes(link)),
    );
  const doubles = new Set(nodes.filter(isDouble).map(({ key }) => key));
  return {
    nodes: nodes.filter(({ key }) => !doubles.has(key)),
    edges: edges.filter(({ source, target }) => !doubles.has(source) && !doubles.has(target)),
  };
}

/** An instance goes by its name, unless that name is already drawn beside it as an attribute. */
export function withCaptions({ nodes, edges }: GraphData, captions: Captions): GraphData {
  const attributes = new Map(nodes.filter(({ kind }) => kind === "attribute").map(({ key, label }) => [key, label]));
  const drawn = new Set(edges.map(({ source, target }) => `${source} ${attributes.get(target)}`));
  const named = (node: GraphNode): GraphNode => {
    const caption = node.instance && (node.instance.caption ?? captions[node.key]);
    return caption && !drawn.has(`${node.key} ${caption}`) ? { ...node, label: caption } : node;
  };
  return { nodes: nodes.map(named), edges };
}
