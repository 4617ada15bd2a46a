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

export function findCapability(
  type: TypeDeclaration,
  kind: CapabilityKind,
  label: string,
): CapabilityDeclaration | undefined {
  return kind === "sub" || kind === "value" ? type[kind] : type[kind].get(label);
}

/** A copy of a type with one capability set, or without it when `capability` is undefined. */
export function withCapability(
  type: TypeDeclaration,
  { kind, label }: Pick<CapabilityDeclaration, "kind" | "label">,
  capability: CapabilityDeclaration | undefined,
): TypeDeclaration {
  if (kind === "sub" || kind === "value") return { ...type, [kind]: capability };
  const capabilities = new Map(type[kind]);
  if (capability) capabilities.set(label, capability);
  else capabilities.delete(label);
  return { ...type, [kind]: capabilities };
}

/** A copy of a type with each capability replaced by what `change` makes of it, or dropped for undefined. */
export function mapCapabilities(
  type: TypeDeclaration,
  change: (capability: CapabilityDeclaration) => CapabilityDeclaration | undefined,
): TypeDeclaration {
  const changeAll = (capabilities: ReadonlyMap<string, CapabilityDeclaration>) =>
    new Map([...capabilities.values()].flatMap((old) => change(old) ?? []).map((next) => [next.label, next]));
  return {
    ...type,
    sub: type.sub && change(type.sub),
    value: type.value && change(type.value),
    owns: changeAll(type.owns),
    plays: changeAll(type.plays),
    relates: changeAll(type.relates),
  };
}

/** Splits `employment:employee`. */
export function splitRoleLabel(label: string): { relation: string; name: string } {
  const colon = label.indexOf(":");
  return { relation: label.slice(0, colon), name: label.slice(colon + 1) };
}
