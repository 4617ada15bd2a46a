import type { ir, Schema } from "@typeloom/model";
import type { ValueType } from "@typeloom/typeql";
import type { JsonObject } from "./describer.ts";

/** The order in which TypeDB lists value types. */
const VALUE_TYPE_ORDER: readonly ValueType[] = [
  "boolean",
  "integer",
  "double",
  "decimal",
  "date",
  "datetime",
  "datetime-tz",
  "duration",
  "string",
];

/** The shape of the documents that a `fetch` can give. */
export function describeFetch(schema: Schema, value: ir.FetchValue): JsonObject {
  switch (value.kind) {
    case "object": {
      const fields = value.entries.map(({ key, value }) => ({ key, ...describeFetch(schema, value) }));
      return { tag: "object", possibleFields: fields };
    }
    case "all-attributes":
      return { tag: "object", possibleFields: ownedFields(schema, value.ownerType) };
    case "variable":
      return leafOf(schema, value.type);
    case "label":
      return leaf([]);
    case "attribute": {
      const attribute = schema.attributes.get(value.attribute);
      const attributes = attribute ? [attribute, ...attribute.subtypes] : [];
      return listIf(value.list, leaf(attributes.map(({ valueType }) => valueType)));
    }
    case "function":
      return listIf(value.list, leafOf(schema, value.body.returnTypes[0]));
    case "subquery":
      return listIf(true, describeFetch(schema, value.fetch));
  }
}

function ownedFields(schema: Schema, owner: ir.VariableType | undefined): JsonObject[] {
  const owners =
    owner && owner.kind !== "value" ? [...owner.types].flatMap((label) => schema.types.get(label) ?? []) : [];
  const owned = owners.flatMap((type) => (type.kind === "attribute" ? [] : [...type.owns.values()]));
  const attributes = new Set(owned.map(({ attribute }) => attribute));
  return [...attributes].flatMap(({ label, valueType }) => (valueType ? [{ key: label, ...leaf([valueType]) }] : []));
}

function leafOf(schema: Schema, type: ir.VariableType | undefined): JsonObject {
  if (type?.kind === "value") return leaf([type.valueType]);
  return leaf([...(type?.types ?? [])].map((label) => schema.attributes.get(label)?.valueType));
}

function leaf(valueTypes: readonly (ValueType | undefined)[]): JsonObject {
  return { tag: "value", valueTypes: VALUE_TYPE_ORDER.filter((valueType) => valueTypes.includes(valueType)) };
}

function listIf(list: boolean, elements: JsonObject): JsonObject {
  return list ? { tag: "list", elements } : elements;
}
