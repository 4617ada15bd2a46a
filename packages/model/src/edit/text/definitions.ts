import type { Definition, TextEdit, TypeKind } from "@typeloom/typeql";
import { schemaFiles } from "../../project/tree.ts";
import type { Revision } from "../revision.ts";
import { ownComments, removeComments } from "./comments.ts";
import {
  endsLine,
  followsBlankLine,
  indentAt,
  insertion,
  isBlankLine,
  lineBreakOf,
  lineEnd,
  nextLineStart,
  removal,
  removeTidily,
  startsLine,
} from "./lines.ts";

const FIRST_FILE = "schema/main.tql";

export type DefinitionGroup = TypeKind | "struct" | "function";

function groupOf(definition: Definition): DefinitionGroup | undefined {
  if (definition.kind === "type-definition") return definition.typeKind;
  return definition.kind === "struct-definition" ? "struct" : "function";
}

/** Adds a definition after the last of its group, in `file` if one is named. */
export function addDefinition(revision: Revision, group: DefinitionGroup, source: string, file?: string): void {
  const candidates = revision.definitions().filter((found) => file === undefined || found.path === file);
  const anchor =
    candidates.findLast(({ node }) => groupOf(node) === group) ??
    candidates.findLast(({ node }) => group === "function" || groupOf(node) !== "function") ??
    candidates.at(-1);
  const path = anchor?.path ?? file ?? schemaFiles(revision.tree)[0]?.path ?? FIRST_FILE;
  const text = revision.tree[path] ?? "";
  const write = (offset: number, lines: string) =>
    revision.apply([{ path, edits: [insertion(offset, lines.replace(/\r?\n/g, lineBreakOf(text)))] }]);

  if (anchor) {
    const { start, end } = anchor.node.span;
    const isList = group === "attribute" && groupOf(anchor.node) === group && end <= lineEnd(text, start);
    const lines = `${isList ? "\n" : "\n\n"}${indentAt(text, start)}${source}`;
    write(endsLine(text, end) ? lineEnd(text, end) : end, lines);
    return;
  }
  const last = revision.script(path).queries.at(-1);
  const keyword = last?.kind === "define" && !last.terminator ? "" : "define\n";
  write(text.length, `${text === "" || text.endsWith("\n") ? "" : "\n"}${keyword}\n${source}\n`);
}

/** Removes a definition with its comments, and leaves no doubled blank line behind. */
export function removeDefinition(definition: Definition, text: string): TextEdit[] {
  const { start, end } = definition.span;
  const comments = ownComments(text, definition, undefined);
  const edits = [...removeComments(text, comments), removeTidily(text, definition.span)];
  const top = (definition.comments[0] ?? definition).span.start;
  const standsApart =
    comments.length === definition.comments.length &&
    startsLine(text, start) &&
    endsLine(text, end) &&
    followsBlankLine(text, top) &&
    (nextLineStart(text, end) === text.length || isBlankLine(text, nextLineStart(text, end)));
  if (!standsApart) return edits;
  const blank = text.lastIndexOf("\n", text.lastIndexOf("\n", top) - 1) + 1;
  return [removal(blank, nextLineStart(text, blank)), ...edits];
}
