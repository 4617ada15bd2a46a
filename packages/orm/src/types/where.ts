import type { Condition, Operands } from "../query/operand.ts";
import type { ValueInputs, ValueType } from "../values/value-types.ts";
import type { AttributeInput } from "./input.ts";
import type { Get, OneOrMany, Shape } from "./shape.ts";

/** A filter, or a function that builds a condition from expressions: `(book) => book.price.times(2).gt(50)`. */
export type Where<S> = Filter<S> | ((fields: Operands<S>) => Condition);

/** Every entry must hold. A field with several values or players passes when any one of them does. */
export type Filter<S> = S extends Shape
  ? {
      readonly iid?: OneOrMany<string>;
      readonly $type?: OneOrMany<S["row"]["$type"]>;
      readonly AND?: readonly Where<S>[];
      readonly OR?: readonly Where<S>[];
      readonly NOT?: Where<S>;
    } & { readonly [Key in keyof S["attributes"]]?: AttributeFilter<S["attributes"][Key]> } & {
      readonly [Key in keyof S["roles"]]?: Where<Get<S["roles"][Key], "players">> | null;
    } & { readonly [Key in keyof S["links"]]?: LinkFilter<S["links"][Key]> }
  : never;

export type AttributeFilter<Field> = Field extends { type: infer Type extends ValueType }
  ? AttributeInput<Field> | null | ValueFilter<Type, AttributeInput<Field>>
  : never;

export type ValueFilter<Type extends ValueType, Input = ValueInputs[Type]> = Equality<Input> &
  (Type extends "duration" | "boolean" ? unknown : Ordering<ValueInputs[Type]>) &
  (Type extends "string" ? Text : unknown);

interface Equality<Input> {
  readonly equals?: Input;
  readonly in?: readonly Input[];
  /** No value equals this one, which is also true when there is no value. */
  readonly not?: Input;
  readonly notIn?: readonly Input[];
  readonly exists?: boolean;
}

interface Ordering<Input> {
  readonly lt?: Input;
  readonly lte?: Input;
  readonly gt?: Input;
  readonly gte?: Input;
}

interface Text {
  /** Ignores case, as TypeQL's `contains` does. */
  readonly contains?: string;
  readonly startsWith?: string;
  readonly endsWith?: string;
  /** A regular expression, which may match anywhere in the text. */
  readonly like?: string;
}

export interface LinkFilter<Link> {
  /** Only the relations in which the instance plays this role. */
  readonly as?: Get<Link, "role">;
  readonly some?: Where<Get<Link, "relation">>;
  readonly none?: Where<Get<Link, "relation">>;
  readonly every?: Where<Get<Link, "relation">>;
}
