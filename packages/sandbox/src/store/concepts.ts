import type { Value } from "@typeloom/typeql";

/** Names a type in stored data. It outlives the type's label, which is why a rename keeps the data. */
export type TypeId = number;

/** An entity or a relation. Its `id` is unique among all instances of its database, and never reused. */
export interface Individual {
  readonly type: "individual";
  readonly id: number;
  readonly typeId: TypeId;
}

export interface Attribute {
  readonly type: "attribute";
  readonly id: number;
  readonly typeId: TypeId;
  readonly value: Value;
}

export type Instance = Individual | Attribute;

export interface Ownership {
  readonly type: "has";
  readonly owner: Individual;
  readonly attribute: Attribute;
}

export interface Link {
  readonly type: "links";
  readonly relation: Individual;
  readonly role: TypeId;
  readonly player: Individual;
}

/** The unit of storage, of change and of the size limit. */
export type Fact = Instance | Ownership | Link;

export interface Change {
  readonly added: boolean;
  readonly fact: Fact;
}
