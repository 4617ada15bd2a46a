import type { Span, StructDefinition, TextEdit, TypeDefinition } from "@typeloom/typeql";
import { type CommentedNode, ownComments, removeComments } from "./comments.ts";
import {
  endsLine,
  indentAt,
  indentUnitOf,
  insertion,
  lineBreakOf,
  lineEnd,
  removal,
  removeTidily,
  skipTrivia,
  spacesBefore,
  startsLine,
} from "./lines.ts";

/** The comma-separated body of a definition: a type's capabilities or a struct's fields. */
export interface ItemList {
  readonly head: Span;
  readonly items: readonly CommentedNode[];
}

export function listOf(definition: TypeDefinition | StructDefinition): ItemList {
  const { end } = (definition.annotations.at(-1) ?? definition.label).span;
  const items = definition.kind === "type-definition" ? definition.capabilities : definition.fields;
  return { head: { start: definition.span.start, end }, items };
}

/** Adds an item after the one at `index`, or after the head for -1. Comments stay on their lines. */
export function insertItem(text: string, list: ItemList, index: number, item: string, ownLine: boolean): TextEdit[] {
  const anchor = list.items[index]?.span ?? list.head;
  const next = skipTrivia(text, anchor.end);
  const mark = text[next] === "," || text[next] === ";" ? text[next] : undefined;
  // The first capability needs no comma before it, but needs one once it is the second.
  const ending = mark === undefined ? "," : "";
  const markEndsLine = mark !== undefined && next < lineEnd(text, anchor.end) && endsLine(text, next + 1);
  if (!ownLine || !(markEndsLine || endsLine(text, anchor.end))) return [insertion(anchor.end, `, ${item}${ending}`)];

  const model = [list.items[index], ...list.items].find((other) => other && startsLine(text, other.span.start));
  const indent = model ? indentAt(text, model.span.start) : indentAt(text, list.head.start) + indentUnitOf(text);
  const line = (close: string) => insertion(lineEnd(text, anchor.end), lineBreakOf(text) + indent + item + close);
  if (!markEndsLine) return [insertion(anchor.end, ","), line(ending)];
  return mark === "," ? [line(",")] : [{ span: { start: next, end: next + 1 }, text: "," }, line(";")];
}

/** Removes the item at `index` with its own comments and one comma. */
export function removeItem(text: string, list: ItemList, index: number): TextEdit[] {
  const item = list.items[index];
  if (!item) return [];
  const { start, end } = item.span;
  const previousEnd = (list.items[index - 1]?.span ?? list.head).end;
  const before = skipTrivia(text, previousEnd);
  const after = skipTrivia(text, end);
  const comments = removeComments(text, ownComments(text, item, list.items[index + 1]));
  const adjoins = after < lineEnd(text, end);
  const keepsNextComma = text[before] !== "," && text[before] !== ":" && !startsLine(text, start);

  if (text[after] === "," && !keepsNextComma) {
    if (adjoins) return [...comments, removeTidily(text, { start, end: after + 1 })];
    return [...comments, removeTidily(text, item.span), removal(after, after + 1)];
  }
  if (text[before] !== ",") return [...comments, removeTidily(text, item.span)];
  if (!startsLine(text, start)) return [removal(before, before + 1), removal(spacesBefore(text, start), end)];
  if (adjoins && endsLine(text, after + 1)) {
    const semicolon = { span: { start: before, end: before + 1 }, text: ";" };
    return [semicolon, ...comments, removeTidily(text, { start, end: after + 1 })];
  }
  return [removal(before, before + 1), ...comments, removeTidily(text, item.span)];
}
