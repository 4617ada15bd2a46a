import type { AttributeType, Constraint, ObjectType, RoleType } from "@typeloom/model";

export type Side = "owns" | "plays" | "relates";
export type AnyConstraint = Constraint<AttributeType | RoleType>;

export function constraintKey({ annotation, declaredBy, target }: AnyConstraint): string {
  return `${declaredBy.label} ${target.label} ${annotation.name}`;
}

/** Everything that TypeDB enforces on one side of a type's instances, each once. */
export function constraintsOn(type: ObjectType, side: Side): AnyConstraint[] {
  const capabilities = side !== "relates" ? type[side] : type.kind === "relation" ? type.relates : undefined;
  const found: AnyConstraint[] = [];
  for (const capability of capabilities?.values() ?? []) {
    // Those on a supertype of the target are listed under that one too.
    const target = "attribute" in capability ? capability.attribute : capability.role;
    for (const constraint of capability.constraints) if (constraint.target === target) found.push(constraint);
  }
  return found;
}

/** What TypeDB enforces on a type's edges to one attribute or role. */
export function constraintsAt(
  type: ObjectType,
  side: Side,
  target: AttributeType | RoleType,
): readonly AnyConstraint[] {
  if (target.kind === "attribute") return type.owns.get(target.label)?.constraints ?? [];
  const capability =
    side === "relates" && type.kind === "relation" ? type.relates.get(target.name) : type.plays.get(target.label);
  return capability?.constraints ?? [];
}
