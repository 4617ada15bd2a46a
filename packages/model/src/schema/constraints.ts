import { type Cardinality, findAnnotation, isValueAnnotation } from "./annotation.ts";
import type { CapabilityDeclaration } from "./declarations.ts";
import type { Constraint } from "./schema.ts";

/**
 * The cardinality that one declaration imposes: its `@card`, its `@key`, or the default. A default is in
 * force even where a supertype declares the same capability with a wider `@card`.
 */
export function declaredCardinality({ kind, list, annotations }: CapabilityDeclaration): Cardinality {
  const card = findAnnotation(annotations, "card");
  if (card) return { min: card.min, max: card.max };
  if (findAnnotation(annotations, "key")) return { min: 1, max: 1 };
  return { min: 0, max: kind === "plays" || list ? undefined : 1 };
}

/** What TypeDB enforces because of one declaration. */
export function constraintsOf(declared: CapabilityDeclaration): Constraint<unknown>["annotation"][] {
  const { min, max } = declaredCardinality(declared);
  const constraints: Constraint<unknown>["annotation"][] = [{ name: "card", min, max }];
  for (const annotation of declared.annotations) {
    if (annotation.name === "key" || annotation.name === "unique") constraints.push({ name: "unique" });
    else if (annotation.name === "distinct" || isValueAnnotation(annotation)) constraints.push(annotation);
  }
  return constraints;
}

/** A supertype's minimum can be met by a sibling of `target`, so only its maximum carries down. */
export function intersectCardinalities<Target>(
  constraints: readonly Constraint<Target>[],
  target: Target,
): Cardinality {
  let min = 0;
  let max: number | undefined;
  for (const { annotation, target: limited } of constraints) {
    if (annotation.name !== "card") continue;
    if (limited === target) min = Math.max(min, annotation.min);
    if (annotation.max !== undefined) max = Math.min(max ?? annotation.max, annotation.max);
  }
  return { min, max };
}
