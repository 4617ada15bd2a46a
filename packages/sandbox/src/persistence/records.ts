import { fromWire, isValueType, toWire, type Value } from "@typeloom/typeql";
import type { Attribute, Fact, Individual, Instance, TypeId } from "../store/concepts.ts";

/** Raise it whenever a folder written by this code would be misread by the code before it. */
export const FORMAT_VERSION = 1;

// Instances sort first within a database, so that they are read before the edges between them.
const INSTANCE = 0;
const OWNERSHIP = 1;
const LINK = 2;

/** Starts with the number of the database. */
export type FactKey = number[];
/** Edges are all key. An instance is its type and, for an attribute, its value type and value. */
export type FactRecord = [typeId?: TypeId, valueType?: string, value?: string | number];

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
  if (fact.type !== "attribute") return [];
  const { value } = fact;
  // The wire has no text for infinities, which arithmetic can produce.
  return [fact.typeId, value.type, value.type === "double" || value.type === "string" ? value.value : toWire(value)];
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

function readInstance(id: number, [typeId, valueType, stored]: FactRecord): Instance | undefined {
  if (typeId === undefined) return undefined;
  if (valueType === undefined || stored === undefined) return { type: "individual", id, typeId };
  const value = readValue(valueType, stored);
  return value && { type: "attribute", id, typeId, value };
}

function readValue(type: string, stored: string | number): Value | undefined {
  if (typeof stored === "number") return { type: "double", value: stored };
  if (type === "string") return { type, value: stored };
  return isValueType(type) ? fromWire(type, stored).value : undefined;
}

function damaged(key: FactKey): never {
  throw new Error(`The data folder is damaged: the record ${key.join("/")} cannot be read.`);
}
