import type { ApiField, ApiItem, ApiModels, ApiObject } from "../../api/api-model.ts";
import { ownFields, replacedKeys } from "../../api/inheritance.ts";
import { expression, HEADER, key, string } from "./syntax.ts";

/** api.js: a zod schema for each API model. */
export function printApi(api: ApiModels): string {
  const { idField, typeField } = api;
  const schemaNames = new Set(api.objects.flatMap(({ fields }) => fields.filter(isExtra).map(({ name }) => name)));
  const layout = { idField, typeField, renamed: Object.fromEntries(api.renamed), extras: [...schemaNames] };
  const validators = api.validators.map(
    ({ name, pattern }) => `export const ${name} = api.named(${string(name)}, ${string(pattern)});\n`,
  );
  const unions = api.unions.map(({ name, members }) => {
    return `export const ${name} = api.union(${string(typeField)}, [${members.map((member) => member.name).join(", ")}]);\n`;
  });
  return `${HEADER}import { schema } from "./models.js";
import * as api from "./runtime/api/index.js";

const layout = ${expression(layout, 2)};

export const { toOut, toInput, toPatch } = api.converters(schema, layout);
${validators.join("")}
${api.objects.map(printObject).join("")}${unions.join("")}`;
}

function isExtra(field: ApiField): boolean {
  return field.item.kind === "value" && field.label === undefined;
}

function printObject(object: ApiObject): string {
  const { name, variant, base, sync } = object;
  const replaced = replacedKeys(object);
  const omit =
    replaced.length > 0 ? `.omit(${expression(Object.fromEntries(replaced.map((name) => [name, true])))})` : "";
  const start = base ? `${base.name}${omit}.extend` : variant === "out" ? "api.output" : "api.input";
  let text = `${start}({\n`;
  for (const field of ownFields(object)) text += `  ${key(field.name)}: ${printField(field)},\n`;
  text += "})";
  return `export const ${name} = ${sync.length > 0 ? `api.synced(layout, ${expression(sync)}, ${text})` : text};\n\n`;
}

function printField({ item, count, required, nullable, default: fallback, doc }: ApiField): string {
  let text = printItem(item);
  if (count)
    text += `.array()${count.min > 0 ? `.min(${count.min})` : ""}${Number.isFinite(count.max) ? `.max(${count.max})` : ""}`;
  if (nullable) text += ".nullable()";
  if (fallback !== undefined) text += `.default(${expression(fallback)})`;
  else if (!required) text += ".optional()";
  return doc ? `${text}.describe(${string(doc)})` : text;
}

function printItem(item: ApiItem): string {
  switch (item.kind) {
    case "id":
      return "api.id";
    case "ref":
      return `api.ref(layout, ${expression(item.labels)})`;
    case "tag":
      return `api.tag(${expression(item.labels)})`;
    case "value": {
      const rules = item.rules.length > 0 ? `, ${expression(item.rules)}` : "";
      return `api.value("${item.valueType}"${rules})${item.validators.map((name) => `.pipe(${name})`).join("")}`;
    }
  }
}
