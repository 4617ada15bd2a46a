import type { Operand, Operands } from "../query/operand.ts";
import type { ValueInputs, Values, ValueType } from "../values/value-types.ts";
import type { Get, KeysWhere, OneOrMany, Shape } from "./shape.ts";

/** What an attribute may be written as: its `@values` if it has them, or else any form of its value type. */
export type AttributeInput<Field> = Field extends { type: infer Type extends ValueType; value: infer Value }
  ? Values[Type] extends Value
    ? ValueInputs[Type]
    : Value | AsNumber<Value>
  : never;

type AsNumber<Value> = Value extends bigint ? (`${Value}` extends `${infer N extends number}` ? N : never) : never;

/** Names one instance: by its iid, or by a key. Any row will do. `$type` says which type a shared key belongs to. */
export type Ref<S> = S extends Shape
  ? { readonly $type?: S["row"]["$type"] } & ({ readonly iid: string } | KeyRef<S["attributes"], S["keys"]>)
  : never;

type KeyRef<Attributes, Key> = Key extends keyof Attributes
  ? { readonly [K in Key]: AttributeInput<Attributes[K]> }
  : never;

type Fields<S extends Shape> = S["attributes"] & S["roles"];
type Item<Field> = Field extends { accepts: infer Accepts } ? Ref<Accepts> : AttributeInput<Field>;
type Counted<Field> = Field extends { many: true } ? readonly Item<Field>[] : Item<Field>;
type Clearable<Field> = Field extends { many: false; mode: "optional" } ? null : never;
type Writable<S extends Shape> = Exclude<keyof Fields<S>, KeysWhere<Fields<S>, { mode: "abstract" }>>;
type Needed<S extends Shape> = KeysWhere<Fields<S>, { mode: "required" }>;

/** What `insert` takes. */
export type Input<S extends Shape> = { readonly [Key in Needed<S>]: Counted<Get<Fields<S>, Key>> } & {
  readonly [Key in Exclude<Writable<S>, Needed<S>>]?: Counted<Fields<S>[Key]> | Clearable<Fields<S>[Key]>;
};

/** What `update` takes. A field that is left out stays as it is, and `null` or `[]` empties it. */
export type Patch<S extends Shape> = {
  readonly [Key in Writable<S>]?: Counted<Fields<S>[Key]> | Clearable<Fields<S>[Key]> | Computed<S, Fields<S>[Key]>;
};

type Computed<S, Field> = Field extends { many: false; type: infer Type extends ValueType }
  ? (fields: Operands<S>) => Operand<Type extends "double" ? "double" | "integer" | "decimal" : Type>
  : never;

/** What `add` and `remove` take. */
export type Members<S extends Shape> = { readonly [Key in Writable<S>]?: OneOrMany<Item<Fields<S>[Key]>> };
