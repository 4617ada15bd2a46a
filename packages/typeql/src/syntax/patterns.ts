import type { Annotated } from "./annotations.ts";
import type { Comparison, Expression } from "./expressions.ts";
import type { Label, Node, ScopedLabel, TypeKind, TypeRef, Variable } from "./terms.ts";

/** `$p`, `employee: $p` or `stops[]: $list` */
export interface RolePlayer extends Node<"role-player"> {
  readonly role: TypeRef | undefined;
  readonly list: boolean;
  readonly player: Variable;
}

/** `(employee: $p, employer: $c)` */
export interface RolePlayers extends Node<"role-players"> {
  readonly players: readonly RolePlayer[];
}

/** `isa person`, with what may follow: `isa job ($p)`, `isa age > 3`, `isa name "Ann"`. */
export interface IsaConstraint extends Node<"isa"> {
  readonly exact: boolean;
  readonly type: TypeRef;
  readonly argument: RolePlayers | Comparison | Expression | undefined;
}

export interface IidConstraint extends Node<"iid"> {
  /** As written, with its `0x`. */
  readonly iid: string;
}

/** `has name $n`, `has age > 3`, or `has $a` with no type. */
export interface HasConstraint extends Node<"has"> {
  readonly type: TypeRef | undefined;
  readonly list: boolean;
  readonly value: Comparison | Expression;
}

export interface LinksConstraint extends Node<"links"> {
  readonly players: RolePlayers;
}

export type ThingConstraint = IsaConstraint | IidConstraint | HasConstraint | LinksConstraint;

/** `$p isa person, has name $n` */
export interface ThingStatement extends Node<"thing-statement"> {
  readonly variable: Variable;
  readonly constraints: readonly ThingConstraint[];
}

/** A relation with no variable: `job (employee: $p), has title $t`, or `($p, $c) isa job`. */
export interface RelationStatement extends Node<"relation-statement"> {
  readonly type: TypeRef | undefined;
  readonly players: RolePlayers;
  readonly constraints: readonly ThingConstraint[];
}

export interface SubConstraint extends Node<"sub-constraint">, Annotated {
  readonly exact: boolean;
  readonly type: TypeRef;
}

export interface ValueConstraint extends Node<"value-constraint">, Annotated {
  readonly label: Label;
}

export interface LabelConstraint extends Node<"label-constraint">, Annotated {
  readonly label: Label | ScopedLabel;
}

export interface OwnsConstraint extends Node<"owns-constraint">, Annotated {
  readonly type: TypeRef;
  readonly list: boolean;
}

export interface RelatesConstraint extends Node<"relates-constraint">, Annotated {
  readonly type: TypeRef;
  readonly list: boolean;
  readonly specialises: TypeRef | undefined;
}

export interface PlaysConstraint extends Node<"plays-constraint">, Annotated {
  readonly type: TypeRef;
}

export type TypeConstraint =
  SubConstraint | ValueConstraint | LabelConstraint | OwnsConstraint | RelatesConstraint | PlaysConstraint;

/** `entity $t, owns name` */
export interface TypeStatement extends Node<"type-statement"> {
  readonly typeKind: TypeKind | undefined;
  readonly type: TypeRef;
  readonly constraints: readonly TypeConstraint[];
}

export interface IsStatement extends Node<"is-statement"> {
  readonly left: Variable;
  readonly right: Variable;
}

export interface ComparisonStatement extends Node<"comparison-statement"> {
  readonly left: Expression;
  readonly comparison: Comparison;
}

/** `let $a, $b = …` is a `let-statement`, and `let $a in …` is an `in-statement`. */
export interface LetStatement extends Node<"let-statement" | "in-statement"> {
  readonly variables: readonly Variable[];
  readonly value: Expression;
}

/** `let { outer: { inner: $v } } = …`, with `keys` from the outside in. */
export interface DestructureStatement extends Node<"destructure-statement"> {
  readonly keys: readonly Label[];
  readonly variable: Variable;
  readonly value: Expression;
}

export type Statement =
  | ThingStatement
  | RelationStatement
  | TypeStatement
  | IsStatement
  | ComparisonStatement
  | LetStatement
  | DestructureStatement;

/** `{ … }` */
export interface Conjunction extends Node<"conjunction"> {
  readonly patterns: readonly Pattern[];
}

export interface Disjunction extends Node<"or"> {
  readonly branches: readonly Conjunction[];
}

export interface Negation extends Node<"not"> {
  readonly patterns: readonly Pattern[];
}

export interface Optional extends Node<"try"> {
  readonly patterns: readonly Pattern[];
}

/** The span of a pattern or deletion stops before its semicolon. */
export type Pattern = Statement | Conjunction | Disjunction | Negation | Optional;

export interface DeleteThing extends Node<"delete-thing"> {
  readonly variable: Variable;
}

/** `has $a of $owner` */
export interface DeleteHas extends Node<"delete-has"> {
  readonly attribute: Variable;
  readonly owner: Variable;
}

/** `links ($p) of $relation` */
export interface DeleteLinks extends Node<"delete-links"> {
  readonly players: RolePlayers;
  readonly relation: Variable;
}

export interface DeleteTry extends Node<"delete-try"> {
  readonly deletions: readonly Deletion[];
}

export type Deletion = DeleteThing | DeleteHas | DeleteLinks | DeleteTry;
