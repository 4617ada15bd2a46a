import type { Span } from "../text/span.ts";
import type { Annotated, AnnotationCategory } from "./annotations.ts";
import type { FunctionBody, Parameter } from "./pipelines.ts";
import type { Commented, Label, NamedType, Node, ScopedLabel, TypeKind } from "./terms.ts";

/** A capability's span runs from its keyword through its last annotation, with no comma or semicolon. */
interface CapabilityNode<Kind extends string> extends Node<Kind>, Annotated, Commented {}

export interface SubCapability extends CapabilityNode<"sub"> {
  readonly label: Label;
}

export interface AliasCapability extends CapabilityNode<"alias"> {
  readonly label: Label;
}

/** `label` is a built-in value type when `isValueType(label.name)`, and otherwise a struct. */
export interface ValueCapability extends CapabilityNode<"value"> {
  readonly label: Label;
}

export interface OwnsCapability extends CapabilityNode<"owns"> {
  readonly label: Label;
  readonly list: boolean;
}

export interface PlaysCapability extends CapabilityNode<"plays"> {
  readonly label: ScopedLabel;
}

/** The grammar makes the specialised role a list exactly when the role is one. */
export interface RelatesCapability extends CapabilityNode<"relates"> {
  readonly label: Label;
  readonly list: boolean;
  readonly specialises: Label | undefined;
}

export type Capability =
  SubCapability | AliasCapability | ValueCapability | OwnsCapability | PlaysCapability | RelatesCapability;

/** `entity person @abstract, owns name;` The span of every definition includes its semicolon. */
export interface TypeDefinition extends Node<"type-definition">, Annotated, Commented {
  /** When present, the keyword is the first word of the span. */
  readonly typeKind: TypeKind | undefined;
  readonly label: Label;
  readonly capabilities: readonly Capability[];
}

export interface FunctionOutput extends Node<"function-output"> {
  readonly stream: boolean;
  readonly types: readonly NamedType[];
}

export interface FunctionDefinition extends Node<"function-definition">, Annotated, Commented {
  readonly label: Label;
  readonly parameters: readonly Parameter[];
  readonly output: FunctionOutput;
  /** Missing only after a syntax error in it, so that callers can still be checked against the signature. */
  readonly body: FunctionBody | undefined;
}

export interface StructField extends Node<"struct-field">, Annotated, Commented {
  readonly label: Label;
  readonly type: NamedType;
}

export interface StructDefinition extends Node<"struct-definition">, Annotated, Commented {
  readonly label: Label;
  readonly fields: readonly StructField[];
}

export type Definition = TypeDefinition | FunctionDefinition | StructDefinition;

/** `attribute cost label price;` or `job:worker label employee;` */
export interface Relabel extends Node<"relabel"> {
  readonly typeKind: TypeKind | undefined;
  readonly label: Label | ScopedLabel;
  readonly newLabel: Label;
}

/** A redefined type has either annotations or exactly one capability. */
export type Redefinition = TypeDefinition | FunctionDefinition | Relabel;

/** `person;`, `fun f;` or `struct s;` */
export interface UndefineNamed extends Node<"undefine-type" | "undefine-function" | "undefine-struct"> {
  readonly label: Label;
}

/** `owns name from person;` */
export interface UndefineCapability extends Node<"undefine-capability"> {
  readonly capability: Capability;
  readonly label: Label;
}

/** `@abstract from person;` or `@key from person owns name;` */
export interface UndefineAnnotation extends Node<"undefine-annotation"> {
  readonly category: AnnotationCategory;
  readonly label: Label;
  readonly capability: Capability | undefined;
}

/** `as parent from fatherhood relates father;` */
export interface UndefineSpecialisation extends Node<"undefine-specialisation"> {
  readonly specialises: Label;
  readonly label: Label;
  readonly capability: RelatesCapability;
}

export type Undefinition = UndefineNamed | UndefineCapability | UndefineAnnotation | UndefineSpecialisation;

/** A query's span stops before its `end;`, so its text is what a server is sent. */
export interface QueryNode<Kind extends string> extends Node<Kind> {
  /** The closing `end;`, if there is one. */
  readonly terminator: Span | undefined;
}

export interface DefineQuery extends QueryNode<"define"> {
  readonly definitions: readonly Definition[];
}

export interface RedefineQuery extends QueryNode<"redefine"> {
  readonly definitions: readonly Redefinition[];
}

export interface UndefineQuery extends QueryNode<"undefine"> {
  readonly definitions: readonly Undefinition[];
}

export type SchemaQuery = DefineQuery | RedefineQuery | UndefineQuery;
