import { concreteTypes, type Model } from "@typeloom/orm/schema";
import { BundleError } from "../bundle-error.ts";
import type { ApiOptions, Variant } from "../config/options.ts";
import { type ApiField, type ApiObject, SUFFIXES } from "./api-model.ts";
import { applyOverrides, extraFields, type FieldContext, idField, schemaFields, tagField } from "./fields.ts";

type Composite = ApiOptions["composites"][number];

/** One flat model for several types. A field is required only where every one of them requires it. */
export function compositeObject(
  composite: Composite,
  option: string,
  variant: Variant,
  context: FieldContext,
): ApiObject {
  const { options, models } = context;
  const familyOf = (label: string) => {
    const model = models.typesByLabel.get(label);
    return model ? concreteTypes(model) : [];
  };
  const excluded = new Set<Model>([...composite.exclude, ...options.exclude].flatMap(familyOf));
  const roots = composite.base === undefined ? (composite.include ?? []) : [composite.base];
  const members = [...new Set(roots.flatMap(familyOf))].filter((model) => !excluded.has(model));
  if (members.length === 0) throw new BundleError(option, "it leaves no concrete type");

  const byName = new Map<string, ApiField[]>();
  for (const model of members) {
    for (const field of applyOverrides(schemaFields(model, variant, context), model, variant, context)) {
      byName.set(field.name, [...(byName.get(field.name) ?? []), field]);
    }
  }
  const merged = [...byName.values()].flatMap((versions) => merge(versions, members.length, option));
  const extras = extraFields(composite.extraFields, variant, option);
  const fields = [
    ...(variant === "out" ? [idField(options.idField)] : []),
    tagField(
      options.typeField,
      members.map(({ label }) => label),
      variant,
    ),
    ...merged.filter(({ name }) => !extras.some((extra) => extra.name === name)),
    ...extras,
  ];
  return {
    name: `${composite.name}${SUFFIXES[variant]}`,
    variant,
    fields,
    sync: syncedKeys(composite.sync, fields, variant),
  };
}

/** Pairs of labels as pairs of JSON keys, where the model has both. Only what comes in is synced. */
export function syncedKeys(
  pairs: readonly (readonly [string, string])[],
  fields: readonly ApiField[],
  variant: Variant,
): ApiObject["sync"] {
  const keyOf = (label: string) => fields.find((field) => (field.label ?? field.name) === label)?.name;
  return (variant === "out" ? [] : pairs).flatMap(([first, second]) => {
    const [a, b] = [keyOf(first), keyOf(second)];
    return a && b ? [[a, b] as const] : [];
  });
}

/** The loosest reading of a field that its types have in several versions. */
function merge(versions: readonly ApiField[], memberCount: number, option: string): ApiField[] {
  const [first] = versions;
  if (!first) return [];
  if (versions.some(({ count, item }) => !count !== !first.count || item.kind !== first.item.kind)) {
    throw new BundleError(option, `its types disagree on what ${first.label} holds: exclude one of them`);
  }
  const isShared = versions.length === memberCount;
  const agree = (part: (field: ApiField) => unknown) =>
    new Set(versions.map((field) => serialise(part(field)))).size === 1;
  let { item } = first;
  if (item.kind === "value" && !agree((field) => field.item)) item = { ...item, rules: [], validators: [] };
  if (item.kind === "ref") {
    item = {
      kind: "ref",
      labels: [...new Set(versions.flatMap(({ item }) => (item.kind === "ref" ? item.labels : [])))],
    };
  }
  return [
    {
      ...first,
      item,
      count: agree((field) => field.count) ? first.count : { min: 0, max: Number.POSITIVE_INFINITY },
      required: isShared && versions.every(({ required }) => required),
      nullable: versions.some(({ nullable }) => nullable),
      default: isShared && agree((field) => field.default) ? first.default : undefined,
    },
  ];
}

export function serialise(data: unknown): string | undefined {
  return JSON.stringify(data, (_, value) => (typeof value === "bigint" ? String(value) : value));
}
