import { isTypeKind } from "@typeloom/typeql";
import type { TypeSet } from "../../query/ir/index.ts";
import type { Frame } from "./cursor.ts";
import {
  type CompletionItem,
  keywordItems,
  roleNameItems,
  scopedRoleItems,
  structItems,
  valueTypeItems,
} from "./items.ts";
import type { QueryView } from "./query-view.ts";

const TYPE_KEYWORDS = ["sub", "sub!", "owns", "plays", "relates", "label", "value"];
const ISA_ORDER = ["entity", "relation", "attribute"] as const;
const OPERATORS = /^([-+*/%^<>=]|[=!<>]=|in|like|contains)$/;

/** Completes a statement of a stage that has patterns, once it has begun. */
export function completeStatement(view: QueryView, { clause, words }: Frame): CompletionItem[] {
  const { index, schema } = view;
  const writes = clause !== "match";
  const previous = words.at(-1) ?? "";
  const subject = subjectOf(view, words, writes);
  const usable = (types: TypeSet) => (writes ? index.concrete(types) : index.sub.targets(types));
  switch (previous) {
    case "isa":
    case "isa!": {
      const kinds = words[0] === "(" || words.includes("links") ? (["relation"] as const) : ISA_ORDER;
      const labels = kinds.flatMap((kind) => [...usable(index.all(kind))]);
      const fitting = usable(subject ?? new Set());
      return view.types(new Set([...labels.filter((label) => fitting.has(label)), ...labels]));
    }
    case "has":
      if (clause === "delete") return view.variables(true, index.all("attribute"));
      return view.types(usable(subject ? index.owns.targets(subject) : index.all("attribute")));
    case "owns":
      return view.types(index.all("attribute"));
    case "plays":
      return scopedRoleItems(schema.roles.values());
    case "relates":
    case "as":
      return roleNameItems(schema.roles.values());
    case "sub":
    case "sub!":
    case "label":
      return view.types(index.all("thing"));
    case "value":
      return [...valueTypeItems(), ...structItems(schema)];
    case "}":
      return words[0] === "{" ? keywordItems("or") : [];
  }
  if (OPERATORS.test(previous)) return [...view.variables(), ...(writes ? [] : view.functions())];
  if (words[0] === "let") return previous.startsWith("$") && !words.includes("=") ? keywordItems("in") : [];
  if (clause === "delete" && previous !== "of" && !words.includes("of")) return keywordItems("of");
  const hasSubjectOnly = words.length === (isTypeKind(words[0] ?? "") ? 2 : 1);
  return previous === "," || hasSubjectOnly ? constraintKeywords(view, clause, words) : view.variables();
}

function constraintKeywords(view: QueryView, clause: string, words: readonly string[]): CompletionItem[] {
  if (clause === "update") return keywordItems("has", "links");
  if (clause !== "match") return keywordItems("isa", "has", "links");
  const [first = ""] = words;
  const kind = first.startsWith("$") ? view.typeOf(first)?.kind : words.includes("(") ? "instance" : "type";
  const ofInstance = ["has", "isa", "isa!", "links", "iid"];
  const alone = words.length === 1 ? ["is", "like", "contains"] : [];
  if (kind === "type") return keywordItems(...TYPE_KEYWORDS);
  if (kind === "value") return keywordItems("like", "contains");
  return keywordItems(
    ...(kind
      ? [...ofInstance, ...alone]
      : ["isa", ...ofInstance.filter((word) => word !== "isa"), ...TYPE_KEYWORDS, ...alone]),
  );
}

/** The types of what a statement is about: its variable, or else the type that it names. */
function subjectOf(view: QueryView, words: readonly string[], writes: boolean): TypeSet | undefined {
  const [first = ""] = words;
  if (first.startsWith("$")) return view.typesOf(first);
  const label = first === "(" ? words[words.findIndex((word) => word.startsWith("isa")) + 1] : first;
  const types = view.typesOf(label);
  return types && label && writes ? view.index.only(label) : types;
}

/** Completes `(role: $player, …)`. `after` is the text after the cursor, which may name the relation. */
export function completePlayers(view: QueryView, statement: Frame, { words }: Frame, after: string): CompletionItem[] {
  const { index, schema } = view;
  const writes = statement.clause !== "match";
  const later = /^[^;)]*\)\s*,?\s*(?:isa!?|of)\s+([^\s,;]+)/.exec(after.slice(0, 500))?.[1];
  const relations = subjectOf(view, statement.words, writes) ?? view.typesOf(later) ?? index.all("relation");
  const roles = [...(writes ? index.links : index.relates).targets(relations)].flatMap(
    (label) => schema.roles.get(label) ?? [],
  );
  const previous = words.at(-1);
  if (previous === undefined || previous === ",") return [...roleNameItems(roles, ": "), ...view.variables()];
  if (previous !== ":") return [];
  const named = new Set(roles.filter(({ name }) => name === words.at(-2)).map(({ label }) => label));
  return view.variables(false, index.plays.sources(index.sub.sources(named)));
}

/** Whether the bracket that ends `words` opens a relation's players, not arguments or arithmetic. */
export function opensPlayers({ words }: Frame): boolean {
  if (words[0] === "let" || words.length === 1) return words.length === 1;
  return words.at(-2) === "links" || (words.at(-3)?.startsWith("isa") ?? words.length === 2);
}
