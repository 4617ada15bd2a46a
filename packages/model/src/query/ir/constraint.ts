import type { Span, Value } from "@typeloom/typeql";
import type { Expression } from "./expression.ts";
import type { VariableId } from "./variable.ts";

export interface VariableTerm {
  readonly kind: "variable";
  readonly id: VariableId;
}
export interface LabelTerm {
  readonly kind: "label";
  readonly label: string;
  readonly span: Span;
}
export type TypeTerm = VariableTerm | LabelTerm;
export type ValueTerm = VariableTerm | { readonly kind: "constant"; readonly value: Value };

export type Comparator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "contains" | "like";

type MetadataSubject = "" | "owns_" | "plays_" | "relates_" | "sub_" | "fun_" | "struct_" | "struct_field_";
/** Built-in functions of concepts. All return strings; `all_meta` streams pairs of key and value. */
export type ConceptFunction = "iid" | "label" | `get_${MetadataSubject}${"doc" | "meta" | "all_meta"}`;

export type Callee =
  | { readonly kind: "builtin"; readonly name: ConceptFunction }
  /** `key` indexes `TypedQuery.functions`. It differs from the name because `with` may shadow a stored function. */
  | { readonly kind: "function"; readonly key: string; readonly name: string };

export interface Link {
  readonly player: VariableId;
  readonly role: VariableId;
}

interface Constraints {
  isa: { thing: VariableId; type: TypeTerm; exact: boolean };
  has: { owner: VariableId; attribute: VariableId };
  links: { relation: VariableId; player: VariableId; role: VariableId };
  /** The links of one tuple. No two of them may hold both the same player and the same role. */
  "distinct-links": { links: readonly Link[] };
  /** `iid` is in lower case, with its `0x`. */
  iid: { thing: VariableId; iid: string };
  is: { left: VariableId; right: VariableId };
  compare: { left: ValueTerm; comparator: Comparator; right: ValueTerm };
  assign: { target: VariableId; expression: Expression };
  /** An `optionalTargets` entry was written `$x?`, so the row survives when that result is empty. */
  call: {
    callee: Callee;
    arguments: readonly VariableId[];
    targets: readonly VariableId[];
    optionalTargets: readonly VariableId[];
  };
  sub: { subtype: TypeTerm; supertype: TypeTerm; exact: boolean };
  owns: { owner: TypeTerm; attribute: TypeTerm };
  relates: { relation: TypeTerm; role: TypeTerm };
  plays: { player: TypeTerm; role: TypeTerm };
  // The inferred types of their variable say all that these four say.
  kind: { type: VariableId; typeKind: "entity" | "relation" | "attribute" | "role" };
  label: { type: VariableId; label: LabelTerm };
  "role-name": { role: VariableId; name: string };
  value: { attribute: TypeTerm; valueType: string };
}

export type ConstraintOf<Kind extends keyof Constraints> = {
  [K in Kind]: { readonly kind: K; readonly span: Span } & Readonly<Constraints[K]>;
}[Kind];

/** One fact about a few variables. `has name "Ada"` is three: a `compare`, a `has` and an `isa`. */
export type Constraint = ConstraintOf<keyof Constraints>;
