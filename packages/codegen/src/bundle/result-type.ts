import type { ir, Schema } from "@typeloom/model";
import type { DocumentShape, Models, TypeReference } from "@typeloom/orm/schema";
import { isValueType, type ValueType } from "@typeloom/typeql";

/** The type of what a function or a saved query gives, for a target to print in its language. */
export type ResultType =
  | { readonly kind: "value"; readonly types: readonly ValueType[] }
  /** A row of one of these types, by label, or of a subtype. */
  | { readonly kind: "instance"; readonly labels: readonly string[] }
  | { readonly kind: "optional" | "list"; readonly of: ResultType }
  | { readonly kind: "tuple"; readonly items: readonly ResultType[] }
  | { readonly kind: "object"; readonly fields: readonly (readonly [key: string, type: ResultType])[] }
  /** Values by attribute label, from `{ $x.* }`. */
  | { readonly kind: "attributes" }
  | { readonly kind: "json" };

const JSON_TYPE: ResultType = { kind: "json" };

export function optionalIf(isOptional: boolean, of: ResultType): ResultType {
  return isOptional && of.kind !== "optional" && of.kind !== "json" ? { kind: "optional", of } : of;
}

/** What a type in a signature stands for. */
export function referenceType(models: Models, reference: TypeReference): ResultType {
  const name = reference.replace(/\?$/, "");
  const valueType = isValueType(name) ? name : models.attributes.get(name)?.valueType;
  const label = models.types.get(name)?.label ?? name;
  const type: ResultType = valueType ? { kind: "value", types: [valueType] } : { kind: "instance", labels: [label] };
  return optionalIf(name !== reference, type);
}

/** A column of a query with no `fetch`. A type comes as its label. */
export function columnType(type: ir.VariableType, schema: Schema): ResultType {
  if (type.kind === "value") return { kind: "value", types: [type.valueType] };
  if (type.kind === "type") return { kind: "value", types: ["string"] };
  const labels = [...type.types].sort();
  const objects = labels.filter((label) => !schema.attributes.has(label) && !schema.types.get(label)?.abstract);
  const types = [...new Set(labels.flatMap((label) => schema.attributes.get(label)?.valueType ?? []))];
  if (objects.length > 0 && types.length > 0) return JSON_TYPE;
  return types.length > 0 ? { kind: "value", types } : { kind: "instance", labels: objects };
}

/** What a part of a `fetch` gives. */
export function fetchType(value: ir.FetchValue, pipeline: ir.Pipeline, schema: Schema): ResultType {
  switch (value.kind) {
    case "object":
      return {
        kind: "object",
        fields: value.entries.map(({ key, value }) => [key, fetchType(value, pipeline, schema)]),
      };
    case "all-attributes":
      return optionalIf(pipeline.variables[value.owner]?.optional ?? false, { kind: "attributes" });
    case "variable":
      return optionalIf(pipeline.variables[value.id]?.optional ?? false, leafType([value.type], schema));
    case "label":
      return JSON_TYPE;
    case "attribute": {
      const leaf = leafType([{ kind: "instance", types: new Set([value.attribute]) }], schema);
      const isOptional = pipeline.variables[value.owner]?.optional ?? false;
      if (value.list) return optionalIf(isOptional, { kind: "list", of: leaf });
      return optionalIf(
        isOptional || !isAlwaysOwned(pipeline.outputTypes.get(value.owner), value.attribute, schema),
        leaf,
      );
    }
    case "function": {
      const leaf = leafType(value.body.returnTypes, schema);
      return value.list ? { kind: "list", of: leaf } : optionalIf(true, leaf);
    }
    case "subquery":
      return { kind: "list", of: fetchType(value.fetch, value.pipeline, schema) };
  }
}

/** A document does not say which type each value has, so only a leaf of one type can be decoded. */
function leafType(types: readonly ir.VariableType[], schema: Schema): ResultType {
  const columns = types.map((type) => (type.kind === "type" ? JSON_TYPE : columnType(type, schema)));
  const valueTypes = new Set(columns.flatMap((column) => (column.kind === "value" ? column.types : [])));
  const isUniform = valueTypes.size === 1 && columns.every(({ kind }) => kind === "value");
  return isUniform ? { kind: "value", types: [...valueTypes] } : JSON_TYPE;
}

function isAlwaysOwned(owner: ir.VariableType | undefined, attribute: string, schema: Schema): boolean {
  if (owner?.kind !== "instance") return false;
  return [...owner.types].every((label) => {
    const type = schema.types.get(label);
    return type !== undefined && type.kind !== "attribute" && (type.owns.get(attribute)?.cardinality.min ?? 0) > 0;
  });
}

export function documentShape(type: ResultType): DocumentShape {
  switch (type.kind) {
    case "value":
      return type.types[0] ?? "json";
    case "optional":
      return documentShape(type.of);
    case "list":
      return { list: documentShape(type.of) };
    case "object":
      return { object: Object.fromEntries(type.fields.map(([key, field]) => [key, documentShape(field)])) };
    case "attributes":
      return "attributes";
    case "instance":
    case "tuple":
    case "json":
      return "json";
  }
}
