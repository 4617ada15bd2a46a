import type { Card } from "./definition.ts";
import { isA } from "./hierarchy.ts";
import type { Field, Hierarchy } from "./model.ts";

/** One `owns` or `relates`, anywhere up a type's hierarchy. It counts its target and the target's subtypes together. */
export interface Limit<Target> {
  readonly target: Target;
  readonly card: Card;
}

/** What TypeDB assumes of every `owns` and `relates` that has no `@card`, even one that repeats an inherited one. */
export const DEFAULT_CARD: Card = [0, 1];

/**
 * How many of `target` an instance holds. A minimum binds a field only when no other field can meet it:
 * `owns id @key` makes `username` required if that is the only concrete kind of `id` owned.
 */
export function cardinalityOf<Target extends Hierarchy<Target>>(
  target: Target,
  limits: readonly Limit<Target>[],
  concrete: readonly Target[],
): Pick<Field, "min" | "max"> {
  const isAlone = (limit: Limit<Target>) => concrete.every((other) => other === target || !isA(other, limit.target));
  let min = 0;
  let max = Number.POSITIVE_INFINITY;
  for (const limit of limits) {
    if (!isA(target, limit.target)) continue;
    max = Math.min(max, limit.card[1] ?? max);
    if (limit.card[0] <= min) continue;
    if (concrete.includes(target) ? isAlone(limit) : limit.target === target) min = limit.card[0];
  }
  return { min, max };
}

export function isMany(field: Pick<Field, "max">): boolean {
  return field.max > 1;
}
