import type { Diagnostic, SchemaQuery, TypeDefinition } from "@typeloom/typeql";
import { runSchemaQuery } from "../alter/apply.ts";
import type { DeclaredSchema } from "./declared-schema.ts";
import type { ParsedFile } from "./parsed-file.ts";
import { Piece } from "./piece.ts";

/** Runs what follows a file's opening `define` queries in order, as a server would. */
export function runScript(file: ParsedFile, { catalog, index }: DeclaredSchema): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const query of file.script) {
    if (query.kind === "pipeline") {
      const message =
        "A schema holds only definitions. This query reads or writes data, so it belongs in another file.";
      const span = {
        start: query.span.start,
        end: file.text.slice(query.span.start, query.span.end).search(/\s|$/) + query.span.start,
      };
      diagnostics.push({ code: "not-a-schema-query", severity: "error", message, span, file: file.path });
      continue;
    }
    const { error } = runSchemaQuery(catalog, query, { text: file.text, file: file.path });
    if (error) {
      const { code, severity, message, span } = error;
      diagnostics.push({ code, severity, message, span, file: file.path });
    }
    for (const node of definitionsIn(query)) index.add(new Piece(file, node));
  }
  return diagnostics;
}

/** A renamed type is defined, as far as diagnostics and navigation go, where it gets its new label. */
function definitionsIn(query: SchemaQuery) {
  if (query.kind === "undefine") return [];
  return query.definitions.flatMap((node) => {
    if (node.kind !== "relabel") return [node];
    if (node.label.kind === "scoped-label") return [];
    const { span, typeKind, newLabel: label } = node;
    const renamed: TypeDefinition = {
      kind: "type-definition",
      span,
      typeKind,
      label,
      annotations: [],
      capabilities: [],
      comments: [],
    };
    return [renamed];
  });
}
