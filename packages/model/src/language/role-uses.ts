import type { Query } from "@typeloom/typeql";
import { TypeIndex } from "../query/infer/type-index.ts";
import { intersect } from "../query/infer/type-sets.ts";
import type { Schema } from "../schema/schema.ts";
import { regionsOf } from "./regions.ts";

/** For each role that a pattern names without its relation, by offset: the roles that it can mean there. */
export function roleUses(schema: Schema, query: Query): Map<number, readonly string[]> {
  const index = TypeIndex.of(schema);
  const uses = new Map<number, readonly string[]>();
  for (const { block } of regionsOf(schema, query)) {
    for (const constraint of block?.constraints ?? []) {
      const types = constraint.kind === "role-name" && block?.types.get(constraint.role);
      if (!types) continue;
      // A role's name also matches the roles that specialise it, and only those may be left.
      uses.set(constraint.span.start, [...intersect(index.rolesNamed(constraint.name), index.sub.targets(types))]);
    }
  }
  return uses;
}
