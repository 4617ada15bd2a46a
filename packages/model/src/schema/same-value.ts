import { type Value, valueKey } from "@typeloom/typeql";

/** Equal for two values exactly when annotations treat them as one: no casts, and instants whatever their zone. */
export function valueIdentity(value: Value): string {
  return `${value.type} ${value.type === "datetime-tz" ? value.nanos : valueKey(value)}`;
}

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  return a && b ? valueIdentity(a) === valueIdentity(b) : a === b;
}
