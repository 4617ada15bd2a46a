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
  const frame: GraphLabel = { rankdir: "LR", nodesep: 14, edgesep: 8, ranksep: 200, marginx: 12, marginy: 12 };
  graph.setGraph(frame);
  // The layout keeps its nodes in plain objects, where a label such as `constructor` is not safe as a key.
  const idOf = (label: string) => `type ${label}`;
  for (const { label } of types) graph.setNode(idOf(label), { width: widthOf(label), height: NODE_HEIGHT });
  const routes = links.map(({ from, to, text }, index) => {
    const route: EdgeLabel = { width: text.length * 6, height: text ? 12 : 0, labelpos: "c" };
    graph.setEdge(idOf(from.label), idOf(to.label), route, String(index));
    return { route, text, from, to };
  });
  layout(graph);

  const at = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y });
  const side = (label: string, towards: Point | undefined): Point => {
    const { x, y } = at(graph.node(idOf(label)));
    return { x: x + (Math.sign((towards?.x ?? x) - x) * widthOf(label)) / 2, y };
  };
  return diagram("Entities and relations", frame.width ?? 0, frame.height ?? 0, [
    routes.map(({ route, text, from, to }) => {
      const bends = route.points?.slice(1, -1) ?? [];
      return edge(curveThrough([side(from.label, bends[0]), ...bends, side(to.label, bends.at(-1))]), text === "");
    }),
    routes.map(({ route, text }) => text !== "" && caption(text, at(route))),
    types.map((type) => node(site, type, at(graph.node(idOf(type.label))))),
  ]);
}

/** Level at each point, so that a line meets a node at its side and runs along its caption. */
function curveThrough(points: readonly Point[]): string {
  const pair = (x: number, y: number) => `${Math.round(x)} ${Math.round(y)}`;
  return points
    .map(({ x, y }, index) => {
      const last = points[index - 1];
      if (!last) return `M${pair(x, y)}`;
      const middle = (last.x + x) / 2;
      return `C${pair(middle, last.y)} ${pair(middle, y)} ${pair(x, y)}`;
    })
    .join("");
}
