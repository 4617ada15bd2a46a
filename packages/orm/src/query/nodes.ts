import type { AttributeField, AttributeModel, Link, Model, RoleField } from "../schema/model.ts";
import type { Statistic } from "../types/aggregate.ts";
import type { TypedValue } from "../values/literals.ts";

// Queries as immutable data. The `parse-` files build these from a caller's arguments, with every name resolved
// and every value checked, and `compile/` alone turns them into TypeQL.

/** The most general types that an instance may be. There are several for the players of a role. */
export type Scope = readonly Model[];

/** An attribute of the instance, or of its players in the role `via`. */
export interface AttributePath {
  readonly via?: RoleField;
  readonly field: AttributeField;
}

export type Comparator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "contains" | "like";
export type Operator = "+" | "-" | "*" | "/" | "%" | "^";
export type Builtin = "abs" | "ceil" | "floor" | "round" | "len" | "min" | "max";

export type Expression =
  | { readonly kind: "value"; readonly value: TypedValue }
  | { readonly kind: "attribute"; readonly path: AttributePath }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly name: Builtin; readonly operands: readonly Expression[] };

/** Holds when the comparison holds with any one of `values`. */
export interface Test {
  readonly comparator: Comparator;
  readonly values: readonly TypedValue[];
}

export type Filter =
  | { readonly kind: "and" | "or"; readonly filters: readonly Filter[] }
  | { readonly kind: "not"; readonly filter: Filter }
  | { readonly kind: "iid"; readonly iid: string }
  | { readonly kind: "iid-after"; readonly iid: string }
  | { readonly kind: "type"; readonly model: Model; readonly exact: boolean }
  /** One value of the attribute passes all the tests. */
  | { readonly kind: "has"; readonly field: AttributeField; readonly tests: readonly Test[] }
  | { readonly kind: "player"; readonly role: RoleField; readonly filter: Filter }
  | { readonly kind: "link"; readonly link: Link; readonly filter: Filter }
  | {
      readonly kind: "compare";
      readonly comparator: Comparator;
      readonly left: Expression;
      readonly right: Expression;
    };

export interface SortKey {
  readonly path: AttributePath;
  readonly descending: boolean;
}

/** What to read of each instance beyond its attributes. */
export interface Projection {
  readonly scope: Scope;
  /** The players in every role, each with its attributes. */
  readonly players: boolean;
  readonly roles: readonly { readonly role: RoleField; readonly projection: Projection }[];
  readonly links: readonly { readonly link: Link; readonly selection: Selection }[];
}

export interface Selection {
  readonly filter: Filter;
  readonly order: readonly SortKey[];
  readonly offset?: number;
  readonly limit?: number;
  readonly projection: Projection;
}

/** One instance, which is of one of the types in `scope` or of a subtype. */
export type Reference = { readonly scope: Scope } & (
  | { readonly kind: "iid"; readonly iid: string }
  | { readonly kind: "key"; readonly field: AttributeField; readonly value: TypedValue }
);

export type Assignment =
  | { readonly kind: "values"; readonly field: AttributeField; readonly values: readonly TypedValue[] }
  | { readonly kind: "players"; readonly field: RoleField; readonly players: readonly Reference[] };

export interface Update {
  /** Whether the assignments replace what the fields hold, add to it or take from it. */
  readonly mode: "set" | "add" | "remove";
  readonly assignments: readonly Assignment[];
  readonly computed: readonly { readonly field: AttributeField; readonly expression: Expression }[];
}

export type GroupKey = { readonly name: string } & (
  | { readonly kind: "attribute"; readonly path: AttributePath }
  | { readonly kind: "player"; readonly role: RoleField }
  | { readonly kind: "type" }
);

export interface Measure {
  /** As the caller wrote it. */
  readonly name: string;
  readonly path: AttributePath;
  readonly statistics: readonly Statistic[];
}

export interface Aggregation {
  readonly filter: Filter;
  readonly keys: readonly GroupKey[];
  readonly measures: readonly Measure[];
}

export type Argument =
  | { readonly kind: "absent" }
  | { readonly kind: "value"; readonly value: TypedValue }
  | { readonly kind: "attribute"; readonly attribute: AttributeModel; readonly value: TypedValue }
  | { readonly kind: "instance"; readonly reference: Reference };

export interface Call {
  readonly label: string;
  readonly arguments: readonly Argument[];
  readonly stream: boolean;
  readonly results: readonly { readonly optional: boolean; readonly order: "by-value" | "by-iid" | "none" }[];
  /** The results to sort by first, by their position. */
  readonly sorts: readonly { readonly index: number; readonly descending: boolean }[];
  readonly offset?: number;
  readonly limit?: number;
}
