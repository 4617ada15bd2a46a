import {
  type AttributeField,
  concreteTypes,
  isA,
  isMany,
  lineage,
  type Model,
  type Models,
  type RoleField,
} from "@typeloom/orm/schema";
import type { ApiOptions, ExtraField, Variant } from "../config/options.ts";
import type { ApiField, ApiItem } from "./api-model.ts";
import { checkDefault } from "./check-default.ts";
import { jsonLiteral } from "./json-values.ts";

export interface FieldContext {
  readonly options: ApiOptions;
  readonly models: Models;
  /** From a field's name in the client to its JSON key. */
  readonly keyOf: (name: string) => string;
}

export function idField(name: string): ApiField {
  return { name, item: { kind: "id" }, required: true, nullable: false };
}

export function tagField(name: string, labels: readonly string[], variant: Variant): ApiField {
  const field = { name, item: { kind: "tag", labels }, nullable: false } as const;
  return variant === "out" || labels.length !== 1
    ? { ...field, required: true }
    : { ...field, required: false, default: labels[0] };
}

/** The attributes and roles of a type, before overrides. */
export function schemaFields(model: Model, variant: Variant, context: FieldContext): ApiField[] {
  const fields: ApiField[] = [];
  for (const field of model.attributes.values()) if (!field.abstract) fields.push(schemaField(field, variant, context));
  for (const field of model.roles.values()) if (!field.abstract) fields.push(schemaField(field, variant, context));
  return fields;
}

function schemaField(field: AttributeField | RoleField, variant: Variant, context: FieldContext): ApiField {
  const isLenient = variant === "out" && !context.options.strictOutput;
  const fallback = variant === "create" && "valueType" in field ? jsonDefault(field) : undefined;
  return {
    name: context.keyOf(field.name),
    label: field.label,
    doc: field.doc,
    item: itemOf(field, variant, context.options),
    count: isMany(field) ? { min: isLenient ? 0 : field.min, max: field.max } : undefined,
    required: field.min > 0 && variant !== "patch" && !isLenient && fallback === undefined,
    nullable: !isMany(field) && (field.min === 0 || isLenient),
    default: fallback,
  };
}

function itemOf(field: AttributeField | RoleField, variant: Variant, options: ApiOptions): ApiItem {
  if ("role" in field) {
    return variant === "out"
      ? { kind: "ref", labels: field.accepts.flatMap(concreteTypes).map(({ label }) => label) }
      : { kind: "id" };
  }
  // Stored data may be older than a validator, so only what comes in is held to it.
  const validators = (variant === "out" ? [] : Object.entries(options.validators))
    .filter(([, { attributes }]) => lineage(field.attribute).some(({ label }) => attributes.includes(label)))
    .map(([name]) => name);
  return { kind: "value", valueType: field.valueType, rules: field.rules, validators };
}

function jsonDefault(field: AttributeField): ApiField["default"] {
  if (field.default === undefined) return undefined;
  const value = jsonLiteral(field.valueType, field.default);
  return isMany(field) ? [value] : value;
}

export function extraFields(
  extras: Readonly<Record<string, ExtraField>>,
  variant: Variant,
  option: string,
): ApiField[] {
  return Object.entries(extras)
    .filter(([, extra]) => extra.variants.includes(variant))
    .map(([name, extra]) => {
      const fallback = variant === "patch" ? undefined : extra.default;
      const field: ApiField = {
        name,
        doc: extra.description,
        item: { kind: "value", valueType: extra.type, rules: [], validators: extra.validator ? [extra.validator] : [] },
        count: extra.many ? { min: 0, max: Number.POSITIVE_INFINITY } : undefined,
        required: extra.required && variant !== "patch" && fallback === undefined,
        nullable: !extra.required && !extra.many,
        default: fallback,
      };
      return checkDefault(field, `${option}.extraFields.${name}`);
    });
}

/** An override of a type holds for its subtypes too, and a later one wins. Untouched fields stay the same objects. */
export function applyOverrides(
  fields: readonly ApiField[],
  model: Model,
  variant: Variant,
  { options, models }: FieldContext,
): readonly ApiField[] {
  return options.overrides.reduce((current, override, index) => {
    const target = models.typesByLabel.get(override.type);
    if (!target || !isA(model, target) || !override.variants.includes(variant)) return current;
    return current.flatMap((field) => {
      if ((field.label ?? field.name) !== override.field) return [field];
      return override.omit ? [] : [checkDefault(overridden(field, override, variant), `api.overrides[${index}]`)];
    });
  }, fields);
}

function overridden(field: ApiField, override: ApiOptions["overrides"][number], variant: Variant): ApiField {
  const { item } = field;
  const { required = field.required, validator } = override;
  // A default in a patch would overwrite what the caller meant to leave alone, unless that is all it is asked for.
  const takesDefault = override.default !== undefined && (variant !== "patch" || override.variants.length === 1);
  const fallback = takesDefault ? override.default : override.required ? undefined : field.default;
  return {
    ...field,
    item: validator && item.kind === "value" ? { ...item, validators: [...item.validators, validator] } : item,
    required: required && fallback === undefined,
    nullable: fallback === null || (field.nullable && !override.required),
    default: fallback,
  };
}
