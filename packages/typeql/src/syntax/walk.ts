import type { SyntaxNode } from "./script.ts";

function isNode(value: unknown): value is SyntaxNode {
  return typeof value === "object" && value !== null && "kind" in value && value.kind !== "comment";
}

/** The nodes directly inside a node, in the order of the text. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children = Object.values(node).flat().filter(isNode);
  // An exact `@card` has one literal for both its bounds.
  const distinct = node.kind === "annotation" ? [...new Set(children)] : children;
  return distinct.sort((a, b) => a.span.start - b.span.start);
}

/** Visits a node and then all inside it, in the order of the text. Returning `false` skips a node's insides. */
export function walk(root: SyntaxNode, visit: (node: SyntaxNode, parent: SyntaxNode | undefined) => unknown): void {
  const enter = (node: SyntaxNode, parent: SyntaxNode | undefined) => {
    if (visit(node, parent) === false) return;
    for (const child of childrenOf(node)) enter(child, node);
  };
  enter(root, undefined);
}

const LAYOUT_KEYS = new Set(["span", "terminator", "comments"]);

/** Whether two nodes, or lists of nodes, are equal in all but positions, comments and `end;`. */
export function sameSyntax(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  for (const key of keys) {
    if (!LAYOUT_KEYS.has(key) && !sameSyntax(Reflect.get(a, key), Reflect.get(b, key))) return false;
  }
  return true;
}
