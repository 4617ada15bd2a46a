import { parseQuery } from "../parser/parse.ts";
import { print } from "../printer/print.ts";
import type { Pattern, RelationStatement, ThingStatement } from "../syntax/patterns.ts";
import type { TypeRef } from "../syntax/terms.ts";
import { textOf } from "../text/span.ts";
import { respellPatterns } from "./old-patterns.ts";
import type { OldRule } from "./old-syntax.ts";
import type { OldTypes } from "./old-types.ts";

/** A rule's two blocks as 3.x patterns. */
export interface ReadRule {
  readonly old: OldRule;
  /** The condition as a `match` stage, which the spans of `patterns` index. */
  readonly match: string;
  readonly patterns: readonly Pattern[];
  readonly conclusion: Pattern | undefined;
  /** The 2.x label of the relation or attribute that the rule infers. */
  readonly infers: string | undefined;
}

export function readRule(source: string, types: OldTypes, old: OldRule): ReadRule {
  const asMatch = (text: string) => `match ${respellPatterns(text, types)}\n`;
  const match = asMatch(textOf(source, old.condition));
  const patterns = patternsOf(match);
  const [conclusion] = patternsOf(asMatch(textOf(source, old.conclusion)));
  return { old, match, patterns, conclusion, infers: conclusion && inferredType(types, conclusion, patterns) };
}

function patternsOf(match: string): readonly Pattern[] {
  const { query, diagnostics } = parseQuery(match);
  const [stage, other] = query?.kind === "pipeline" && diagnostics.length === 0 ? query.stages : [];
  return stage?.kind === "match" && !other ? stage.patterns : [];
}

function inferredType(types: OldTypes, conclusion: Pattern, patterns: readonly Pattern[]): string | undefined {
  if (conclusion.kind === "relation-statement") return isaOf(types, conclusion);
  const [has] = conclusion.kind === "thing-statement" ? conclusion.constraints : [];
  if (has?.kind !== "has") return undefined;
  return has.type ? oldName(types, has.type) : statedType(types, patterns, print(has.value));
}

/** Undoes the renaming of reserved words. A variable has no name to give. */
export function oldName(types: OldTypes, type: TypeRef | undefined): string | undefined {
  if (type?.kind !== "label") return undefined;
  const bare = type.name.replace(/_+$/, "");
  return types.newName(bare) === type.name ? bare : type.name;
}

export function isaOf(types: OldTypes, statement: ThingStatement | RelationStatement): string | undefined {
  return oldName(types, statement.constraints.find((constraint) => constraint.kind === "isa")?.type);
}

/** The type that the patterns give a variable outside any branch, by `isa` or by `has`. */
export function statedType(types: OldTypes, patterns: readonly Pattern[], variable: string): string | undefined {
  for (const pattern of patterns) {
    if (pattern.kind !== "thing-statement" && pattern.kind !== "relation-statement") continue;
    const isSubject = pattern.kind === "thing-statement" && print(pattern.variable) === variable;
    const has = pattern.constraints.find((each) => each.kind === "has" && print(each.value) === variable);
    const type =
      (isSubject ? isaOf(types, pattern) : undefined) ?? (has?.kind === "has" ? oldName(types, has.type) : undefined);
    if (type) return type;
  }
  return undefined;
}
