import type { AttributeType, Constraint, ObjectType, RoleType } from "@typeloom/model";
import { groupBy } from "../collections.ts";

export type Side = "owns" | "plays" | "relates";
export type AnyConstraint = Constraint<AttributeType | RoleType>;

export function constraintKey({ annotation, declaredBy, target }: AnyConstraint): string {
  return `${declaredBy.label} ${target.label} ${annotation.name}`;
}

/** Everything that TypeDB enforces on one side of a type's instances, each once. */
export function constraintsOn(type: ObjectType, side: Side): AnyConstraint[] {
  const capabilities = side !== "relates" ? type[side] : type.kind === "relation" ? type.relates : undefined;
  const all = [...(capabilities?.values() ?? [])].flatMap(({ constraints }): readonly AnyConstraint[] => constraints);
  return [...groupBy(all, constraintKey).values()].map(([first]) => first);
}
