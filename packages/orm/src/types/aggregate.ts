import type { NumericType, TimeType, Values, ValueType } from "../values/value-types.ts";
import type { Get, KeysWhere, Shape } from "./shape.ts";
import type { Where } from "./where.ts";

export type Statistic = "sum" | "mean" | "min" | "max" | "median" | "std";

type AttributesOf<S, Type> = S extends Shape ? KeysWhere<S["attributes"], { type: Type }> : never;

/** An attribute of the type, or one of a player as `role.attribute`. */
export type Path<S extends Shape, Type extends ValueType> =
  | AttributesOf<S, Type>
  | {
      [Role in keyof S["roles"] & string]: `${Role}.${AttributesOf<Get<S["roles"][Role], "players">, Type>}`;
    }[keyof S["roles"] & string];

export type NumericPath<S extends Shape> = Path<S, NumericType>;
export type OrderedPath<S extends Shape> = Path<S, NumericType | TimeType | "string">;

type FieldAt<S, P> = P extends `${infer Role}.${infer Name}`
  ? Get<Get<Get<Get<Get<S, "roles">, Role>, "players">, "attributes">, Name>
  : Get<Get<S, "attributes">, P>;

/** The sum of no values is zero, and any other statistic of none is null. */
export type StatisticOf<S, Name extends Statistic, P> = Name extends "sum"
  ? Get<Values, Get<FieldAt<S, P>, "type">>
  : Name extends "min" | "max"
    ? Get<FieldAt<S, P>, "value"> | null
    : [Name, Get<FieldAt<S, P>, "type">] extends ["mean" | "median", "decimal"]
      ? string | null
      : number | null;

export interface Filtered<S> {
  readonly where?: Where<S>;
}

export interface Statistics<S extends Shape> {
  readonly sum?: readonly NumericPath<S>[];
  readonly mean?: readonly NumericPath<S>[];
  readonly median?: readonly NumericPath<S>[];
  readonly std?: readonly NumericPath<S>[];
  readonly min?: readonly OrderedPath<S>[];
  readonly max?: readonly OrderedPath<S>[];
}

export type Totals<S, Asked> = { readonly count: number } & {
  readonly [Name in keyof Asked & Statistic]: {
    readonly [P in Get<Asked[Name], number> & string]: StatisticOf<S, Name, P>;
  };
};

export type GroupField<S extends Shape> = Path<S, ValueType> | (keyof S["roles"] & string) | "$type";

export type Group<S extends Shape, Asked> = Totals<S, Asked> & {
  readonly key: { readonly [P in Get<Get<Asked, "by">, number> & string]: GroupValue<S, P> };
};

type GroupValue<S extends Shape, P> = P extends "$type"
  ? S["row"]["$type"]
  : P extends keyof S["roles"]
    ? Get<Get<S["roles"][P], "players">, "row"> | null
    : Get<FieldAt<S, P>, "value"> | null;
