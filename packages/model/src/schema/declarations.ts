import type { FunctionDefinition, TypeKind } from "@typeloom/typeql";
import type { SchemaAnnotation } from "./annotation.ts";

// What a schema spells out: plain data with nothing inherited and no defaults filled in. References are
// labels, which may lead nowhere when the schema has errors.

/** A `# @name(args)` comment. `args` is the text between the parentheses. */
export interface Metadata {
  readonly name: string;
  readonly args: string | undefined;
}

export interface Described {
  readonly annotations: readonly SchemaAnnotation[];
  /** The prose of the comments directly above. */
  readonly comment: string | undefined;
  readonly metadata: readonly Metadata[];
}

export type CapabilityKind = "sub" | "value" | "owns" | "plays" | "relates";

export interface CapabilityDeclaration extends Described {
  readonly kind: CapabilityKind;
  /** The supertype, the value type or struct, the attribute, the role as `relation:role`, or the role's name. */
  readonly label: string;
  /** `owns tag[]` or `relates stop[]` */
  readonly list: boolean;
  /** The role name after `as`. */
  readonly specialises: string | undefined;
}

/** All the pieces of one type, merged. `@regex`, `@range` and `@values` are annotations of `value`. */
export interface TypeDeclaration extends Described {
  readonly kind: TypeKind;
  readonly label: string;
  readonly sub: CapabilityDeclaration | undefined;
  readonly value: CapabilityDeclaration | undefined;
  /** Keyed by each capability's `label`, in the order of the text. */
  readonly owns: ReadonlyMap<string, CapabilityDeclaration>;
  readonly plays: ReadonlyMap<string, CapabilityDeclaration>;
  readonly relates: ReadonlyMap<string, CapabilityDeclaration>;
}

export interface FieldDeclaration extends Described {
  readonly name: string;
  /** A value type, or the name of a struct. */
  readonly valueType: string;
  readonly optional: boolean;
}

export interface StructDeclaration extends Described {
  readonly name: string;
  readonly fields: ReadonlyMap<string, FieldDeclaration>;
}

export interface FunctionDeclaration extends Described {
  readonly name: string;
  /** From `fun` to the last semicolon, as written. TypeDB stores this text. */
  readonly text: string;
  /** Its spans are offsets into `file`. Less `tree.span.start`, they are offsets into `text`. */
  readonly tree: FunctionDefinition;
  readonly file: string | undefined;
}

/** The documentation to show: the comments above a declaration, or else its `@doc`. */
export function docOf({ comment, annotations }: Described): string | undefined {
  return comment ?? annotations.find((annotation) => annotation.name === "doc")?.text;
}

export function findMetadata({ metadata }: Described, name: string): Metadata | undefined {
  return metadata.find((entry) => entry.name === name);
}

/** A type's capabilities in the order they are printed. */
export function capabilitiesOf(type: TypeDeclaration): CapabilityDeclaration[] {
  const single = [type.sub, type.value].filter((capability) => capability !== undefined);
  return [...single, ...type.relates.values(), ...type.owns.values(), ...type.plays.values()];
}
