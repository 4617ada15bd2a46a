import type { ValueType } from "../values/value-types.ts";

// The declarative API. Each key is a name in code, and is also the TypeQL label unless `label` says otherwise.
// One definition refers to another by its name.

/** Decimals, dates, times and durations are written as text. */
export type Literal = string | number | bigint | boolean;

/** Inclusive. `[1, null]` is `@card(1..)`. */
export type Card = readonly [min: number, max: number | null];

export type Named<Definition> = { readonly [name: string]: Definition };

export interface Described {
  /** The `#` comment above the declaration. */
  readonly comment?: string;
  /** Comments of the form `# @name(arguments)`, with null where there are no parentheses. */
  readonly tags?: Named<string | null>;
  /** `@doc` */
  readonly doc?: string;
  /** `@meta` */
  readonly meta?: Named<string>;
}

export interface ValueRules {
  readonly regex?: string;
  readonly range?: readonly [min: Literal | null, max: Literal | null];
  readonly values?: readonly Literal[];
}

export interface TypeDefinition extends Described {
  readonly label?: string;
  readonly sub?: string;
  readonly abstract?: boolean;
  /** The annotations of the `sub` declaration itself. */
  readonly subAnnotations?: Described;
}

export interface AttributeDefinition extends TypeDefinition, ValueRules {
  readonly value?: ValueType;
  /** The label of a struct, in place of `value`. TypeDB holds no data for such an attribute. */
  readonly struct?: string;
  readonly independent?: boolean;
  /** Written by `insert` when the value is left out. */
  readonly default?: Literal;
}

export interface PlaysDefinition extends Described {
  readonly card?: Card;
}

export interface OwnsDefinition extends PlaysDefinition, ValueRules {
  readonly key?: boolean;
  /** A key to the client only: the database does not enforce it. */
  readonly implicitKey?: boolean;
  readonly unique?: boolean;
  /** `owns name[]`. TypeDB holds no data for a list. */
  readonly list?: boolean;
  readonly distinct?: boolean;
  readonly default?: Literal;
}

export interface RelatesDefinition extends PlaysDefinition {
  readonly label?: string;
  /** The name of the inherited role that this one specialises. */
  readonly as?: string;
  readonly abstract?: boolean;
  readonly list?: boolean;
  readonly distinct?: boolean;
}

export interface EntityDefinition extends TypeDefinition {
  readonly owns?: Named<OwnsDefinition>;
  /** By `relation:role`. */
  readonly plays?: Named<PlaysDefinition>;
}

export interface RelationDefinition extends EntityDefinition {
  readonly relates?: Named<RelatesDefinition>;
}

/** A value type or the name of a type, followed by `?` when it may be absent. */
export type TypeReference = string;

export interface FunctionDefinition extends Described {
  readonly label?: string;
  /** The whole TypeQL definition, from `fun` on. */
  readonly text: string;
  /** In the order of the call. */
  readonly parameters?: Named<TypeReference>;
  /** Left out for a function that the client cannot call. */
  readonly returns?: readonly TypeReference[];
  readonly stream?: boolean;
}

/** How to decode what a `fetch` gives. `attributes` is `{ $x.* }`, and `json` is left as it comes. */
export type DocumentShape =
  ValueType | "attributes" | "json" | { readonly list: DocumentShape } | { readonly object: Named<DocumentShape> };

export interface QueryDefinition {
  readonly text: string;
  readonly writes?: boolean;
  /** The variables of the query's `given` stage. */
  readonly parameters?: Named<{ readonly variable: string; readonly type: TypeReference }>;
  /** The variable behind each field of an answer, for a query with no `fetch`. */
  readonly columns?: Named<string>;
  readonly document?: DocumentShape;
}

export interface SchemaDefinition {
  readonly attributes?: Named<AttributeDefinition>;
  readonly entities?: Named<EntityDefinition>;
  readonly relations?: Named<RelationDefinition>;
  /** The TypeQL of each struct. */
  readonly structs?: readonly string[];
  readonly functions?: Named<FunctionDefinition>;
  readonly queries?: Named<QueryDefinition>;
}
