import { intersect } from "../../query/infer/type-sets.ts";
import type { TypeSet } from "../../query/ir/index.ts";
import { type Frame, PATTERN_STAGES, ROW_STAGES } from "./cursor.ts";
import { completePlayers, completeStatement, opensPlayers } from "./in-pattern.ts";
import { type CompletionItem, keywordItems, valueTypeItems } from "./items.ts";
import type { QueryView } from "./query-view.ts";

const REDUCERS = ["count", "sum", "min", "max", "mean", "median", "std"];

/** Completes a data query or a function. `after` is the text after the cursor. */
export function completeInQuery(view: QueryView, after: string): CompletionItem[] {
  const { frame, frames } = view.cursor;
  const { clause, words } = frame;
  const previous = words.at(-1);
  const outer = frames.at(-2);
  switch (clause) {
    case "":
      if (previous === "with") return keywordItems("fun");
      return keywordItems("match", "insert", "put", "with", "given", "define", "redefine", "undefine");
    case "body":
      return stageKeywords(view);
    case "fun":
    case "given":
      return expectsType(frame) ? [...valueTypeItems(), ...view.types(view.index.all("thing"))] : [];
    case "fetch":
      return completeInFetch(view, frame);
    case "return":
      return previous === undefined && frame.finished.length > 0
        ? keywordItems("first", "last", "check", ...REDUCERS)
        : view.variables(true);
    case "reduce":
      if (previous === "=") return keywordItems(...REDUCERS);
      if (frame.bracket === "(" || words.includes("groupby")) return view.variables(true);
      return previous === ")" || previous === "count" ? keywordItems("groupby") : [];
    case "sort":
      return previous?.startsWith("$") ? keywordItems("asc", "desc") : view.variables(true);
    case "select":
    case "require":
      return view.variables(true);
  }
  if (!PATTERN_STAGES.includes(clause)) return [];
  if (frame.bracket === "(" && outer?.clause === clause && frame.finished.length === 0) {
    return opensPlayers(outer)
      ? completePlayers(view, outer, frame, after)
      : [...view.variables(), ...view.functions()];
  }
  return previous === undefined ? completeStatementStart(view, frame) : completeStatement(view, frame);
}

function expectsType({ clause, bracket, words }: Frame): boolean {
  const previous = words.at(-1);
  if (clause === "given" || bracket === "(") return previous === ":";
  return previous === undefined ? bracket === "{" : previous === "->" || previous === ",";
}

function stageKeywords({ cursor }: QueryView): CompletionItem[] {
  const reading = ["match", ...ROW_STAGES];
  if (cursor.frames.length > 1) return keywordItems("fetch", "return", ...reading);
  return keywordItems(
    ...(cursor.inFunction ? ["return", ...reading] : new Set(["fetch", ...reading, ...PATTERN_STAGES])),
  );
}

function completeStatementStart(view: QueryView, { clause, bracket, finished }: Frame): CompletionItem[] {
  const { index } = view;
  const own = { match: ["let", "not", "try", "entity", "relation", "attribute"], delete: ["has", "links", "try"] }[
    clause
  ];
  const mayEnd = bracket !== "{" && finished.at(-1) !== clause;
  return [
    ...view.variables(clause === "delete" || clause === "update"),
    ...(mayEnd ? stageKeywords(view) : []),
    ...keywordItems(...(own ?? ["try"])),
    ...(clause === "delete" || clause === "update" ? [] : view.types(index.all("relation"))),
  ];
}

function completeInFetch(view: QueryView, { bracket, words }: Frame): CompletionItem[] {
  const previous = words.at(-1);
  if (previous === ".") {
    const owners = view.typesOf(words.at(-2));
    const whole = bracket === "{" && words.length === 2 ? keywordItems("*") : [];
    return [...whole, ...view.types(owners ? ownedByAll(view, owners) : view.index.all("attribute"))];
  }
  if (bracket === "" || (bracket === "{" && previous === ",")) return [];
  const subquery = previous === undefined && bracket !== "{" ? keywordItems("match") : [];
  return [...view.variables(true), ...subquery, ...(bracket === "{" && previous === undefined ? [] : view.functions())];
}

/** `fetch` refuses an attribute that any of the variable's types lacks. */
function ownedByAll({ index }: QueryView, owners: TypeSet): TypeSet {
  const owned = [...owners].map((owner) => index.owns.targets(index.only(owner)));
  return owned.reduce(intersect, index.owns.targets(owners));
}
