import { compareValues, type TimeZone, type Value } from "@typeloom/typeql";
import type { Attribute, TypeId } from "./concepts.ts";
import { type SortedMap, sortedMap } from "./sorted-map.ts";

/** A stored attribute, or a position to seek: before all of a type's values, or before all that equal `value`. */
interface ValueKey {
  readonly type?: "attribute" | "position";
  readonly typeId: TypeId;
  readonly value: Value | undefined;
}

/** Extends TypeQL's ordering to the values that it leaves unordered, as an index needs every pair ordered. */
export function orderValues(a: Value, b: Value): number {
  if (a.type === "duration" && b.type === "duration") {
    return a.months - b.months || a.days - b.days || Number(a.nanos - b.nanos);
  }
  return compareValues(a, b) ?? Number(isNotANumber(a)) - Number(isNotANumber(b));
}

const isNotANumber = (value: Value) => value.type === "double" && Number.isNaN(value.value);

const zoneName = (zone: TimeZone) => (zone.kind === "iana" ? zone.name : String(zone.minutes));

/** One instant in two zones compares as equal, but makes two attributes. */
export function orderZones(a: Value, b: Value): number {
  if (a.type !== "datetime-tz" || b.type !== "datetime-tz") return 0;
  const [left, right] = [zoneName(a.zone), zoneName(b.zone)];
  return left < right ? -1 : Number(left > right);
}

export function orderAttributes(a: ValueKey, b: ValueKey): number {
  if (a.typeId !== b.typeId) return a.typeId - b.typeId;
  if (!a.value) return -1;
  if (!b.value) return 1;
  return (
    orderValues(a.value, b.value) ||
    Number(b.type === "position") - Number(a.type === "position") ||
    orderZones(a.value, b.value)
  );
}

/** Attributes by type and value. */
export class ValueIndex {
  constructor(private readonly attributes: SortedMap<ValueKey, Attribute> = sortedMap(orderAttributes)) {}

  clone(): ValueIndex {
    return new ValueIndex(this.attributes.clone());
  }

  add(attribute: Attribute): void {
    this.attributes.set(attribute, attribute);
  }

  remove(attribute: Attribute): void {
    this.attributes.delete(attribute);
  }

  find(typeId: TypeId, value: Value): Attribute | undefined {
    return this.attributes.get({ typeId, value });
  }

  /** In ascending order, both bounds included. A bound must be comparable with the type's values. */
  *between(typeId: TypeId, low?: Value, high?: Value): Generator<Attribute, void> {
    for (const attribute of this.attributes.values({ type: "position", typeId, value: low })) {
      if (attribute.typeId !== typeId || (high && orderValues(attribute.value, high) > 0)) return;
      yield attribute;
    }
  }
}
