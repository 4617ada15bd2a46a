import type { ApiField, ApiItem, ApiModels, ApiObject } from "../../api/api-model.ts";
import { ownFields, replacedKeys } from "../../api/inheritance.ts";
import { isSafeInteger, jsonLiteral } from "../../api/json-values.ts";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { arrayOf, docComment, expression, HEADER, property, string, union } from "./syntax.ts";

/** api.d.ts: each API model as a type and as a zod schema of the same name. */
export function printApiDeclarations(api: ApiModels, bundle: BundleModel): string {
  const tag = string(api.typeField);
  const validators = api.validators.map(({ name }) => `export declare const ${name}: api.Model<string>;\n`);
  const unions = api.unions.map(({ name, doc, members }) => {
    return `${docComment(doc)}export type ${name} = ${union(members.map((member) => member.name))};\n${constant(name)}`;
  });
  return `${HEADER}import type * as client from "./index.js";
import type * as api from "./runtime/api/index.js";

/** A row as JSON. */
export declare function toOut<Label extends keyof _Outputs>(row: { iid: string; $type: Label }): _Outputs[Label];
/** A parsed Create body as the argument of \`insert\`. */
export declare function toInput<Label extends keyof _Names>(body: { ${tag}: Label }): client.InputOf<_Names[Label]>;
/** A parsed Patch body as the argument of \`update\`. */
export declare function toPatch<Label extends keyof _Names>(body: { ${tag}: Label }): client.PatchOf<_Names[Label]>;
${validators.join("")}
${api.objects.map((object) => printObject(object, api)).join("")}${unions.join("")}interface _Outputs {
${printLookup(api, "out", ({ name }) => name)}}

interface _Names {
${printLookup(api, "create", ({ label = "" }) => string(bundle.models.typesByLabel.get(label)?.name ?? ""))}}

export {};
`;
}

function printLookup(api: ApiModels, variant: string, typeOf: (object: ApiObject) => string): string {
  return api.objects
    .map((object) =>
      object.variant === variant && object.label ? `  ${property(object.label)}: ${typeOf(object)};\n` : "",
    )
    .join("");
}

function constant(name: string): string {
  return `export declare const ${name}: api.Model<${name}>;\n\n`;
}

function printObject(object: ApiObject, api: ApiModels): string {
  const { name, base, doc } = object;
  const replaced = replacedKeys(object);
  const parent =
    base && (replaced.length > 0 ? `api.Without<${base.name}, ${union(replaced.map(string))}>` : base.name);
  let text = `${docComment(doc)}export interface ${name}${parent ? ` extends ${parent}` : ""} {\n`;
  for (const field of ownFields(object)) text += printField(field, api);
  return `${text}}\n${constant(name)}`;
}

/** The type is that of a parsed body, so a field with a default is there. */
function printField(
  { name, doc, item, count, required, nullable, default: fallback }: ApiField,
  api: ApiModels,
): string {
  const single = printItem(item, api);
  const type = `${count ? arrayOf(single) : single}${nullable ? " | null" : ""}`;
  return `${docComment(doc, "  ")}  ${property(name)}${required || fallback !== undefined ? "" : "?"}: ${type};\n`;
}

function printItem(item: ApiItem, api: ApiModels): string {
  switch (item.kind) {
    case "id":
      return "string";
    case "tag":
      return union(item.labels.map(string));
    case "ref":
      return `{ ${property(api.idField)}: string; ${property(api.typeField)}: ${union(item.labels.map(string))} }`;
    case "value": {
      const { valueType, rules } = item;
      const values =
        ["string", "integer", "double", "boolean"].includes(valueType) && rules.find((rule) => rule.values)?.values;
      if (values) return union(values.map((value) => expression(jsonLiteral(valueType, value))));
      if (valueType === "integer") return isSafeInteger(rules) ? "number" : "api.Integer";
      return valueType === "double" ? "number" : valueType === "boolean" ? "boolean" : "string";
    }
  }
}
