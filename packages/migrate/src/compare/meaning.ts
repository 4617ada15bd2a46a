import {
  type CapabilityDeclaration,
  printAnnotation,
  type Schema,
  type SchemaAnnotation,
  type SchemaType,
} from "@typeloom/model";
import { castValue, printLiteral, type Value, type ValueType } from "@typeloom/typeql";

/** The value type of a capability's value annotations. */
function valueTypeAt(schema: Schema, type: SchemaType, capability?: CapabilityDeclaration): ValueType | undefined {
  if (type.kind === "attribute") return type.valueType;
  return capability?.kind === "owns" ? schema.attributes.get(capability.label)?.valueType : undefined;
}

function isSpelledDefault(annotation: SchemaAnnotation, capability?: CapabilityDeclaration): boolean {
  if (annotation.name !== "card" || !capability) return false;
  return annotation.min === 0 && annotation.max === (capability.list || capability.kind === "plays" ? undefined : 1);
}

/**
 * Text that two annotations share exactly when they mean the same, whatever the order of `@values` and the
 * spelling of literals. A default that is merely spelled out has none.
 */
export function meaningOf(
  annotation: SchemaAnnotation,
  schema: Schema,
  type: SchemaType,
  capability?: CapabilityDeclaration,
): string | undefined {
  if (isSpelledDefault(annotation, capability)) return undefined;
  if (annotation.name !== "range" && annotation.name !== "values") return printAnnotation(annotation);
  const valueType = valueTypeAt(schema, type, capability);
  return annotation.name === "range"
    ? `@range(${literalAs(valueType, annotation.min)}..${literalAs(valueType, annotation.max)})`
    : `@values(${annotation.values
        .map((value) => literalAs(valueType, value))
        .sort()
        .join(", ")})`;
}

function literalAs(valueType: ValueType | undefined, value: Value | undefined): string {
  return value ? printLiteral((valueType && castValue(value, valueType)) ?? value) : "";
}

/** A capability without its annotations or specialisation, as `undefine` and `redefine` name it. */
export function capabilityHead({ kind, label, list }: Pick<CapabilityDeclaration, "kind" | "label" | "list">): string {
  return `${kind} ${label}${list ? "[]" : ""}`;
}

/** A built-in value type or a struct's name, declared or inherited. */
export function valueTypeName(type: SchemaType): string | undefined {
  return type.kind === "attribute" ? (type.valueType ?? type.struct?.name) : undefined;
}
