import { parse, type TextEdit, walk } from "@typeloom/typeql";
import { findReferences, type SchemaSymbol } from "../../language/index.ts";
import { dataFiles, type ProjectTree, queryFiles, schemaFiles } from "../../project/tree.ts";
import type { SourceFile } from "../../schema/site.ts";
import type { Revision } from "../revision.ts";

/** The files that follow the schema. Migrations are history, and keep the names of their day. */
export function followingFiles(tree: ProjectTree): SourceFile[] {
  return [...schemaFiles(tree), ...queryFiles(tree), ...dataFiles(tree)];
}

export function renameReferences(revision: Revision, symbol: SchemaSymbol, to: string): void {
  const references = findReferences(revision.schema, followingFiles(revision.tree), symbol);
  revision.apply(references.map(({ file, span }) => ({ path: file, edits: [{ span, text: to }] })));
}

/** Rewrites `relation:role` after the role has moved from any of `relations` to the relation `to`. */
export function rescopeRole(revision: Revision, role: string, relations: readonly string[], to: string): void {
  const steps = followingFiles(revision.tree).map(({ path, text }) => {
    const edits: TextEdit[] = [];
    for (const query of parse(text).queries) {
      walk(query, (node) => {
        if (node.kind !== "scoped-label" || node.role.name !== role || !relations.includes(node.scope.name)) return;
        edits.push({ span: node.scope.span, text: to });
      });
    }
    return { path, edits };
  });
  revision.apply(steps);
}
