import { type FunctionDefinition, hasErrors, parse, textOf } from "@typeloom/typeql";
import type { GestureOf } from "../gesture.ts";
import { refuse, requireLabel } from "../refusal.ts";
import type { Revision } from "../revision.ts";
import { addDefinition } from "../text/definitions.ts";
import { lineBreakOf } from "../text/lines.ts";
import { renameReferences } from "./references.ts";

/** A function saved under a new name takes its callers with it. */
export function setFunction(revision: Revision, { label, text }: GestureOf<"set-function">): void {
  const source = text.trim();
  const { name } = readFunction(source).label;
  if (name !== label) requireFreeFunction(revision, name);
  if (label === undefined) {
    addDefinition(revision, "function", source);
    return;
  }
  if (name !== label) renameReferences(revision, { kind: "function", name: label }, name);
  revision.rewrite([revision.parts({ kind: "function", label: name })[0]], ({ span }, file) => [
    { span, text: source.replace(/\r?\n/g, lineBreakOf(file)) },
  ]);
}

export function requireFreeFunction(revision: Revision, name: string): void {
  requireLabel(name);
  if (revision.schema.functions.has(name)) refuse(`There is already a function named "${name}".`);
}

function readFunction(source: string): FunctionDefinition {
  const text = `define\n${source}`;
  const { queries, diagnostics } = parse(text);
  if (hasErrors(diagnostics)) refuse(`The function has a syntax error. ${diagnostics[0]?.message}`);
  const [query] = queries;
  const definition = query?.kind === "define" ? query.definitions[0] : undefined;
  if (definition?.kind === "function-definition" && textOf(text, definition.span) === source) return definition;
  return refuse('Write exactly one function, from "fun" to the semicolon after its "return".');
}
