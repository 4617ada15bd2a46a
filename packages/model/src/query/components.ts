export interface Component<Node> {
  readonly members: readonly Node[];
  /** Each member leads back to itself. */
  readonly cyclic: boolean;
}

interface Visit<Node> {
  readonly node: Node;
  readonly order: number;
  readonly successors: readonly Node[];
  next: number;
  lowest: number;
  done: boolean;
}

/**
 * The strongly connected components of a graph, each after all that it leads to. This is Tarjan's
 * algorithm with its own stack, since a chain of assignments or functions can be of any length.
 */
export function stronglyConnected<Node>(
  nodes: Iterable<Node>,
  successorsOf: (node: Node) => readonly Node[],
): Component<Node>[] {
  const components: Component<Node>[] = [];
  const visits = new Map<Node, Visit<Node>>();
  const open: Visit<Node>[] = [];
  const path: Visit<Node>[] = [];
  const enter = (node: Node) => {
    const order = visits.size;
    const visit = { node, order, successors: successorsOf(node), next: 0, lowest: order, done: false };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  };
  const leave = (visit: Visit<Node>) => {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
    if (visit.lowest < visit.order) return;
    const members = open.splice(open.lastIndexOf(visit));
    for (const member of members) member.done = true;
    const cyclic = members.length > 1 || visit.successors.includes(visit.node);
    components.push({ members: members.map((member) => member.node), cyclic });
  };

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const successor = visit.successors[visit.next++];
      const seen = successor === undefined ? undefined : visits.get(successor);
      if (successor === undefined) leave(visit);
      else if (!seen) enter(successor);
      else if (!seen.done) visit.lowest = Math.min(visit.lowest, seen.order);
    }
  }
  return components;
}
