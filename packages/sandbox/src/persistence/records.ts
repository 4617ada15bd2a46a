import type { TimeZone, Value, ValueType } from "@typeloom/typeql";
import type { Attribute, Fact, Individual, Instance, TypeId } from "../store/concepts.ts";

/** Raise it whenever a folder written by this code would be misread by the code before it. */
export const FORMAT_VERSION = 1;

// Instances sort first within a database, so that they are read before the edges between them.
const INSTANCE = 0;
const OWNERSHIP = 1;
const LINK = 2;

/** Starts with the number of the database. */
export type FactKey = number[];
/** Edges are all key. An instance is its type and, for an attribute, its value. */
export type FactRecord = [typeId?: TypeId, value?: ValueRecord];
type ValueRecord = [type: ValueType, first: string | number, second?: string | number, third?: number];

export function factKey(database: number, fact: Fact): FactKey {
  switch (fact.type) {
    case "has":
      return [database, OWNERSHIP, fact.owner.id, fact.attribute.id];
    case "links":
      return [database, LINK, fact.relation.id, fact.player.id, fact.role];
    default:
      return [database, INSTANCE, fact.id];
  }
}

export function factRecord(fact: Fact): FactRecord {
  if (fact.type === "individual") return [fact.typeId];
  return fact.type === "attribute" ? [fact.typeId, valueRecord(fact.value)] : [];
}

/** Not the wire's text, which cannot name an infinity, or a time in the hour that the clocks repeat. */
function valueRecord(value: Value): ValueRecord {
  switch (value.type) {
    case "boolean":
      return [value.type, Number(value.value)];
    case "double":
    case "string":
      return [value.type, value.value];
    case "integer":
      return [value.type, String(value.value)];
    case "decimal":
      return [value.type, String(value.scaled)];
    case "date":
      return [value.type, value.days];
    case "datetime":
      return [value.type, String(value.nanos)];
    case "datetime-tz":
      return [value.type, String(value.nanos), value.zone.kind === "iana" ? value.zone.name : value.zone.minutes];
    case "duration":
      return [value.type, String(value.nanos), value.days, value.months];
  }
}

function readValue([type, first, second = 0, third = 0]: ValueRecord): Value {
  switch (type) {
    case "boolean":
      return { type, value: first === 1 };
    case "double":
      return { type, value: Number(first) };
    case "string":
      return { type, value: String(first) };
    case "integer":
      return { type, value: BigInt(first) };
    case "decimal":
      return { type, scaled: BigInt(first) };
    case "date":
      return { type, days: Number(first) };
    case "datetime":
      return { type, nanos: BigInt(first) };
    case "datetime-tz": {
      const zone: TimeZone =
        typeof second === "string" ? { kind: "iana", name: second } : { kind: "offset", minutes: second };
      return { type, nanos: BigInt(first), zone };
    }
    case "duration":
      return { type, months: third, days: Number(second), nanos: BigInt(first) };
  }
}

export function* readFacts(entries: Iterable<{ key: FactKey; value: FactRecord }>): Generator<Fact, void> {
  const individuals = new Map<number | undefined, Individual>();
  const attributes = new Map<number | undefined, Attribute>();
  for (const { key, value } of entries) {
    const [, section, first = 0, second, role = 0] = key;
    if (section === INSTANCE) {
      const instance = readInstance(first, value) ?? damaged(key);
      if (instance.type === "attribute") attributes.set(first, instance);
      else individuals.set(first, instance);
      yield instance;
    } else {
      const from = individuals.get(first) ?? damaged(key);
      yield section === OWNERSHIP
        ? { type: "has", owner: from, attribute: attributes.get(second) ?? damaged(key) }
        : { type: "links", relation: from, role, player: individuals.get(second) ?? damaged(key) };
    }
  }
}

function readInstance(id: number, [typeId, value]: FactRecord): Instance | undefined {
  if (typeId === undefined) return undefined;
  return value ? { type: "attribute", id, typeId, value: readValue(value) } : { type: "individual", id, typeId };
}

function damaged(key: FactKey): never {
  throw new Error(`The data folder is damaged: the record ${key.join("/")} cannot be read.`);
}
