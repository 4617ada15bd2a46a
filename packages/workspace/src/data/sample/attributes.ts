import { type AttributeType, isSubtypeOf, type ObjectType, type Owns } from "@typeloom/model";
import { type Value, valueKey } from "@typeloom/typeql";
import type { Random } from "./random.ts";
import { Tally } from "./tally.ts";
import { sampleValue } from "./values.ts";

export interface Owned {
  readonly attribute: AttributeType;
  readonly value: Value;
}

/** Names a value of a unique attribute. Its whole hierarchy shares the name, which is stricter than TypeDB needs. */
export function uniquenessKey(attribute: AttributeType, value: Value): string {
  return attribute.supertype ? uniquenessKey(attribute.supertype, value) : `${attribute.label} ${valueKey(value)}`;
}

/** The attributes of one new instance, or the required attribute for which no value is left. Adds to `taken`. */
export function sampleAttributes(type: ObjectType, taken: Set<string>, random: Random): Owned[] | AttributeType {
  const ownerships = [...type.owns.values()].filter(({ attribute }) => !attribute.abstract);
  const tally = new Tally<AttributeType>(type.owns.values());
  const owned = new Map<string, Owned>();

  const give = ({ attribute, unique, valueConstraints: constraints }: Owns): boolean => {
    if (!attribute.valueType || !tally.hasRoomFor(attribute)) return false;
    const isFree = (value: Value) => {
      const key = uniquenessKey(attribute, value);
      return !owned.has(key) && !(unique && taken.has(key));
    };
    const value = sampleValue({ label: attribute.label, type: attribute.valueType, constraints, isFree }, random);
    if (!value) return false;
    if (unique) taken.add(uniquenessKey(attribute, value));
    owned.set(uniquenessKey(attribute, value), { attribute, value });
    tally.add(attribute);
    return true;
  };

  for (let lacking = tally.lacking(); lacking; lacking = tally.lacking()) {
    const needed = lacking;
    if (!ownerships.some((owns) => isSubtypeOf(owns.attribute, needed) && give(owns))) return needed;
  }
  for (const owns of ownerships) if (tally.count(owns.attribute) === 0 && random.fraction() < 0.85) give(owns);
  return [...owned.values()];
}
