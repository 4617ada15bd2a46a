import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { caption, diagram, edge, NODE_HEIGHT, node, type Point, widthOf } from "./drawing.ts";
import type { Content } from "./html.ts";
import type { Site } from "./site.ts";

/** Past this, one picture is too tangled to read and slow to lay out. Each type's page still has its own. */
const MAX_ELEMENTS = 300;

/** Entities and relations, joined by roles and by subtyping. */
export function overviewDiagram(site: Site): Content {
  const types = [...site.bundle.models.types.values()];
  const links = types.flatMap((model) => [
    ...(model.supertype ? [{ from: model.supertype, to: model, text: "" }] : []),
    ...[...model.roles.values()]
      .filter(({ role }) => role.relation === model)
      .flatMap(({ role }) => role.players.map((to) => ({ from: model, to, text: role.label }))),
  ]);
  if (types.length === 0 || types.length + links.length > MAX_ELEMENTS) return undefined;

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  const frame: GraphLabel = { rankdir: "LR", nodesep: 14, edgesep: 8, ranksep: 40, marginx: 12, marginy: 12 };
  graph.setGraph(frame);
  // The layout keeps its nodes in plain objects, where a label such as `constructor` is not safe as a key.
  const idOf = (label: string) => `type ${label}`;
  for (const { label } of types) graph.setNode(idOf(label), { width: widthOf(label), height: NODE_HEIGHT });
  const routes = links.map(({ from, to, text }, index) => {
    const route: EdgeLabel = { width: text.length * 6, height: text ? 12 : 0, labelpos: "c" };
    graph.setEdge(idOf(from.label), idOf(to.label), route, String(index));
    return { route, text };
  });
  layout(graph);

  const at = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y });
  return diagram("Entities and relations", frame.width ?? 0, frame.height ?? 0, [
    routes.map(({ route, text }) => edge(curveThrough(route.points ?? []), text === "")),
    routes.map(({ route, text }) => text !== "" && caption(text, at(route))),
    types.map((type) => node(site, type, at(graph.node(idOf(type.label))))),
  ]);
}

function curveThrough(points: readonly Point[]): string {
  const pair = ({ x, y }: Point) => `${Math.round(x)} ${Math.round(y)}`;
  return points
    .map((point, index) => {
      const next = points[index + 1];
      if (index === 0 || !next) return `${index === 0 ? "M" : "L"}${pair(point)}`;
      return `Q${pair(point)} ${pair({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
    })
    .join("");
}
