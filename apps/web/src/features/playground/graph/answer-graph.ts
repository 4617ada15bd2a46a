import type { WireRow } from "@typeloom/typedb/wire";
import { conceptNode, type GraphData, type GraphEdge, type GraphNode, mergeGraphs } from "./graph-data.ts";
import { type Constraint, type QueryStructure, readStructure, type Vertex } from "./structure.ts";

/** Puts each answer's concepts into the patterns that it satisfied, and overlays the results. */
export function answerGraph(rows: readonly WireRow[], structureJson: unknown): GraphData {
  const structure = readStructure(structureJson) ?? { conjunctions: [], variables: {}, stages: [] };
  const deletions = new Set(structure.stages.filter(({ tag }) => tag === "delete").map(({ block }) => block));
  return mergeGraphs(
    rows.map((row) => {
      const blocks = row.involvedBlocks ?? structure.stages.flatMap(({ block }) => block ?? []);
      const satisfied = blocks
        .filter((block) => !deletions.has(block))
        .flatMap((block) => structure.conjunctions[block]?.constraints ?? []);
      return rowGraph(
        row,
        satisfied.filter((constraint) => constraint !== undefined),
        structure.variables,
      );
    }),
  );
}

/** An edge whose ends may be variables that the answer leaves out. Those stand as their ids. */
interface Sketch {
  readonly source: GraphNode | string;
  readonly target: GraphNode | string;
  readonly label: string;
}

function rowGraph(row: WireRow, constraints: readonly Constraint[], variables: QueryStructure["variables"]): GraphData {
  const concepts = new Map(
    Object.entries(row.data).flatMap(([name, cell]) => (cell && "kind" in cell ? [[name, conceptNode(cell)]] : [])),
  );
  const nameOf = (vertex: Vertex) =>
    vertex.tag === "variable" ? (variables[vertex.id]?.name ?? undefined) : undefined;
  const resolve = (vertex: Vertex): GraphNode | string => {
    if (vertex.tag === "label") return conceptNode(vertex.type);
    if (vertex.tag === "value") return conceptNode({ kind: "value", ...vertex });
    if (vertex.tag === "namedRole") return conceptNode({ kind: "roleType", label: vertex.name });
    return concepts.get(nameOf(vertex) ?? "") ?? vertex.id;
  };

  const sketches = constraints.flatMap((constraint) => sketch(constraint, resolve, nameOf));
  const standIns = standInsFor(sketches, constraints);
  const roleNames = new Set(constraints.flatMap((each) => (each.tag === "links" ? [nameOf(each.role)] : [])));
  const nodes = [...concepts].filter(([name]) => !roleNames.has(name)).map(([, node]) => node);
  const edges: GraphEdge[] = [];
  for (const { label, ...ends } of sketches) {
    const [source, target] = [ends.source, ends.target].map((end) =>
      typeof end === "string" ? standIns.get(end) : end,
    );
    if (!source || !target || source.key === target.key) continue;
    nodes.push(source, target);
    edges.push({ source: source.key, target: target.key, label });
  }
  return { nodes, edges };
}

function sketch(
  constraint: Constraint,
  resolve: (vertex: Vertex) => GraphNode | string,
  nameOf: (vertex: Vertex) => string | undefined,
): Sketch[] {
  const edge = (from: Vertex, to: Vertex, label: string = constraint.tag) => [
    { source: resolve(from), target: resolve(to), label },
  ];
  const computation = (label: string, inputs: readonly Vertex[], outputs: readonly Vertex[]): Sketch[] => {
    // Two calls are one node when they have the same inputs and outputs.
    const keys = [...inputs, ...outputs].map(resolve).map((end) => (typeof end === "string" ? end : end.key));
    const node: GraphNode = { key: JSON.stringify([label, keys]), kind: "computation", label };
    const caption = (vertex: Vertex) => (nameOf(vertex) ? `$${nameOf(vertex)}` : "");
    return [
      ...inputs.map((input) => ({ source: resolve(input), target: node, label: caption(input) })),
      ...outputs.map((output) => ({ source: node, target: resolve(output), label: caption(output) })),
    ];
  };
  switch (constraint.tag) {
    case "isa":
    case "isa!":
      // A node already shows its type, so only a type that the query asked for is drawn.
      return constraint.type.tag === "variable" ? edge(constraint.instance, constraint.type) : [];
    case "has":
    case "owns": {
      const attribute = resolve(constraint.attribute);
      return edge(constraint.owner, constraint.attribute, typeof attribute === "string" ? undefined : attribute.type);
    }
    case "links": {
      const role = resolve(constraint.role);
      return edge(constraint.relation, constraint.player, typeof role === "string" ? "" : role.label.split(":").at(-1));
    }
    case "sub":
    case "sub!":
      return edge(constraint.subtype, constraint.supertype);
    case "relates":
      return edge(constraint.relation, constraint.role);
    case "plays":
      return edge(constraint.player, constraint.role);
    case "functionCall":
      return computation(constraint.name, constraint.arguments, constraint.assigned);
    case "expression":
      return computation(constraint.text.replace(/^let\s+\S+\s*=\s*/, ""), constraint.arguments, [constraint.assigned]);
  }
}

/** A variable that is not returned, such as an unnamed relation, is drawn only where it joins things that are. */
function standInsFor(sketches: readonly Sketch[], constraints: readonly Constraint[]): Map<string, GraphNode> {
  const hidden = new Set(
    sketches.flatMap(({ source, target }) => [source, target]).filter((end) => typeof end === "string"),
  );
  const neighboursOf = (id: string) =>
    sketches
      .flatMap(({ source, target }) => (source === id ? [target] : target === id ? [source] : []))
      .filter((end) => typeof end !== "string" || hidden.has(end));
  for (let size = -1; size !== hidden.size; ) {
    size = hidden.size;
    for (const id of hidden) if (neighboursOf(id).length < 2) hidden.delete(id);
  }

  const anchorsOf = (id: string): string[] => {
    const reached = new Set<GraphNode | string>([id]);
    for (const end of reached) if (typeof end === "string") for (const next of neighboursOf(end)) reached.add(next);
    return [...reached].flatMap((end) => (typeof end === "string" ? [] : [end.key]));
  };
  return new Map(
    [...hidden].map((id) => [id, { key: JSON.stringify([id, anchorsOf(id)]), ...describeHidden(id, constraints) }]),
  );
}

function describeHidden(id: string, constraints: readonly Constraint[]): Pick<GraphNode, "kind" | "label" | "type"> {
  const is = (vertex: Vertex) => vertex.tag === "variable" && vertex.id === id;
  for (const each of constraints) {
    if (!("instance" in each) || !is(each.instance) || each.type.tag !== "label") continue;
    const { kind, label } = each.type.type;
    return {
      kind: kind === "entityType" ? "entity" : kind === "relationType" ? "relation" : "attribute",
      label,
      type: label,
    };
  }
  const links = constraints.some((each) => each.tag === "links" && is(each.relation));
  return { kind: links ? "relation" : "value", label: "" };
}
