import { toJavaScriptPattern } from "@typeloom/orm/schema";
import type { ApiField, ApiItem, ApiModels, ApiObject, ApiUnion } from "../../api/api-model.ts";
import { buildApiModels } from "../../api/build-api-models.ts";
import { printJson } from "../json.ts";
import type { BundleTarget } from "../target.ts";
import { naming as typescriptNaming } from "../typescript/naming.ts";
import { type JsonSchema, valueSchema } from "./values.ts";

interface Document {
  readonly api: ApiModels;
  /** Where the document keeps its named schemas. */
  readonly prefix: string;
}

/** OpenAPI allows only ASCII in the name of a component. */
const toAscii = (name: string) =>
  name.replace(/\P{ASCII}/gu, (character) => `_${character.codePointAt(0)?.toString(16)}`);

export const jsonSchema: BundleTarget = {
  naming: {
    ...typescriptNaming,
    type: { ...typescriptNaming.type, convert: (label) => toAscii(typescriptNaming.type.convert(label)) },
  },
  packageName: ({ slug }) => `${slug}-json-schema`,
  print(bundle) {
    const api = buildApiModels(bundle);
    return {
      "schema.json": printJson({
        $schema: "https://json-schema.org/draft/2020-12/schema",
        title: bundle.slug,
        $defs: definitions({ api, prefix: "#/$defs/" }),
      }),
      "openapi.json": printJson({
        openapi: "3.1.0",
        info: { title: bundle.slug, version: bundle.version },
        components: { schemas: definitions({ api, prefix: "#/components/schemas/" }) },
      }),
      "schema.tql": bundle.schemaText,
    };
  },
};

function definitions(document: Document): JsonSchema {
  const { validators, objects, unions } = document.api;
  return Object.fromEntries([
    ...validators.map(({ name, pattern }) => [name, { type: "string", pattern: toJavaScriptPattern(pattern) }]),
    ...objects.map((object) => [object.name, objectSchema(object, document)]),
    ...unions.map((union) => [union.name, unionSchema(union, document)]),
  ]);
}

/** Flat, even where there is a base: `allOf` and `additionalProperties` do not work together. */
function objectSchema({ doc, variant, fields, sync }: ApiObject, document: Document): JsonSchema {
  const isRequired = (key: string) => fields.some(({ name, required }) => required && name === key);
  const either = sync.filter((pair) => pair.some(isRequired));
  const required = fields.filter(({ name, required }) => required && !either.flat().includes(name));
  return {
    type: "object",
    description: doc,
    properties: Object.fromEntries(fields.map((field) => [field.name, fieldSchema(field, document)])),
    required: required.length > 0 ? required.map(({ name }) => name) : undefined,
    allOf: either.length > 0 ? either.map((pair) => ({ anyOf: pair.map((key) => ({ required: [key] })) })) : undefined,
    additionalProperties: variant === "out" ? undefined : false,
  };
}

function unionSchema({ doc, members }: ApiUnion, { api, prefix }: Document): JsonSchema {
  if (members.length === 0) return { description: doc, not: {} };
  const mapping = Object.fromEntries(members.map(({ label, name }) => [label, `${prefix}${name}`]));
  return {
    description: doc,
    type: "object",
    required: [api.typeField],
    oneOf: members.map(({ name }) => ({ $ref: `${prefix}${name}` })),
    discriminator: prefix.includes("components") ? { propertyName: api.typeField, mapping } : undefined,
  };
}

function fieldSchema({ item, count, nullable, doc, default: fallback }: ApiField, document: Document): JsonSchema {
  const single = itemSchema(item, document);
  const maxItems = count && Number.isFinite(count.max) ? count.max : undefined;
  const schema = count ? { type: "array", items: single, minItems: count.min || undefined, maxItems } : single;
  return { ...(nullable ? { anyOf: [schema, { type: "null" }] } : schema), description: doc, default: fallback };
}

function itemSchema(item: ApiItem, document: Document): JsonSchema {
  switch (item.kind) {
    case "id":
      return { type: "string", pattern: "^0x([0-9a-fA-F]{2})+$" };
    case "tag":
      return item.labels.length > 0 ? { type: "string", enum: item.labels } : { not: {} };
    case "ref": {
      const { idField, typeField } = document.api;
      const id = itemSchema({ kind: "id" }, document);
      const type = itemSchema({ kind: "tag", labels: item.labels }, document);
      return { type: "object", properties: { [idField]: id, [typeField]: type }, required: [idField, typeField] };
    }
    case "value":
      return valueSchema(
        item,
        item.validators.map((name) => ({ $ref: `${document.prefix}${name}` })),
      );
  }
}
