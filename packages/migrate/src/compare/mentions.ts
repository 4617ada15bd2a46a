import { type SyntaxNode, walk } from "@typeloom/typeql";
import { memoise } from "../collections.ts";

/** Every type label, role name and function name that is written in a function or a query. */
export const mentionsOf: (node: SyntaxNode) => ReadonlySet<string> = memoise((root: SyntaxNode) => {
  const names = new Set<string>();
  walk(root, (node) => {
    if (node.kind === "label") names.add(node.name);
  });
  return names;
});
