import type { ir } from "@typeloom/model";
import { type Value, valueKey } from "@typeloom/typeql";
import type { Catalog, TypeConcept } from "../catalog/catalog.ts";
import type { Slot } from "../plan/plan.ts";
import type { Attribute, Individual, Instance } from "../store/concepts.ts";

export type Concept = TypeConcept | Instance | Value;
export type Tuple = readonly (Concept | undefined)[];

/** The `or` branches and `try` bodies that an answer went through, the latest first. */
export interface Trail {
  readonly branch: number;
  readonly earlier: Trail | undefined;
}

/**
 * One row is reused for all the answers of a stream, each of which overwrites the last, so whoever
 * keeps an answer copies it. A slot that the plan does not count as bound may hold anything.
 */
export interface Row {
  readonly slots: (Concept | undefined)[];
  trail: Trail | undefined;
}

export function newRow(width: number, start: Tuple = []): Row {
  const slots = new Array<Concept | undefined>(width).fill(undefined);
  for (let id = 0; id < start.length; id++) slots[id] = start[id];
  return { slots, trail: undefined };
}

export function copyRow({ slots, trail }: Row): Row {
  return { slots: slots.slice(), trail };
}

export function pick(row: Row, ids: readonly ir.VariableId[]): Tuple {
  return ids.map((id) => row.slots[id]);
}

export function isInstance(concept: Concept | undefined): concept is Instance {
  return concept?.type === "individual" || concept?.type === "attribute";
}

export function valueIn(concept: Concept | undefined): Value | undefined {
  if (concept?.type === "attribute") return concept.value;
  return concept?.type === "individual" || concept?.type === "type" ? undefined : concept;
}

export function fits(concept: Concept | undefined, { types }: Slot): boolean {
  if (!concept || !types) return concept !== undefined;
  if (concept.type === "type") return types.ids.has(concept.id);
  return isInstance(concept) && types.ids.has(concept.typeId);
}

// Inference and the plan decide what each slot holds, so these four fail only through a fault of ours.

function unexpected(id: ir.VariableId, wanted: string): never {
  throw new Error(`Variable ${id} does not hold ${wanted}.`);
}

export function instanceAt(row: Row, id: ir.VariableId): Instance {
  const concept = row.slots[id];
  return isInstance(concept) ? concept : unexpected(id, "an instance");
}

export function individualAt(row: Row, id: ir.VariableId): Individual {
  const concept = row.slots[id];
  return concept?.type === "individual" ? concept : unexpected(id, "an entity or a relation");
}

export function attributeAt(row: Row, id: ir.VariableId): Attribute {
  const concept = row.slots[id];
  return concept?.type === "attribute" ? concept : unexpected(id, "an attribute");
}

export function typeAt(row: Row, id: ir.VariableId): TypeConcept {
  const concept = row.slots[id];
  return concept?.type === "type" ? concept : unexpected(id, "a type");
}

export function typeOf(term: ir.TypeTerm, row: Row, catalog: Catalog): TypeConcept {
  return term.kind === "label" ? catalog.named(term.label) : typeAt(row, term.id);
}

export function valueOfTerm(term: ir.ValueTerm, row: Row): Value | undefined {
  return term.kind === "constant" ? term.value : valueIn(row.slots[term.id]);
}

export type Key = number | string;

export function conceptKey(concept: Concept | undefined): Key {
  if (!concept) return "";
  if (concept.type === "type") return -1 - concept.id;
  if (isInstance(concept)) return concept.id;
  const key = valueKey(concept);
  return `${key.length}:${key}`;
}

/** The same for two rows exactly when they agree on `ids`. */
export function keyOf(slots: Tuple, ids: readonly ir.VariableId[]): Key {
  return packedKey(slots, ids) ?? ids.map((id) => conceptKey(slots[id])).join(" ");
}

/** By the number of columns: the ids below this fit side by side in the 53 bits that a number holds exactly. */
const PACKING_BASES = Array.from({ length: 8 }, (_, columns) => 2 ** Math.floor(53 / Math.max(columns, 1)));

/** A number is much cheaper to build and to hash than a string. */
function packedKey(slots: Tuple, ids: readonly ir.VariableId[]): number | undefined {
  const base = PACKING_BASES[ids.length] ?? 0;
  let key = 0;
  for (const id of ids) {
    const concept = slots[id];
    if (!isInstance(concept) || concept.id >= base) return undefined;
    key = key * base + concept.id;
  }
  return key;
}

/** A guess at the memory that keeping a key takes, for the budget. */
export const keyBytes = (key: Key) => 48 + (typeof key === "string" ? 32 + key.length * 2 : 0);

/** Likewise for a row or a tuple. Instances and types are shared with the database, and values are not. */
export function tupleBytes(tuple: Tuple): number {
  let bytes = 64 + tuple.length * 8;
  for (const concept of tuple) {
    if (concept?.type === "string") bytes += 48 + concept.value.length;
    else if (concept && !("id" in concept)) bytes += 64;
  }
  return bytes;
}
