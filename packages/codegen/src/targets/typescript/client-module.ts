import { type AttributeModel, lineage } from "@typeloom/orm/schema";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { printRoutines } from "./routines.ts";
import { printRowTypes } from "./row-types.ts";
import { printShape } from "./shapes.ts";
import { expression, HEADER, property, string, union } from "./syntax.ts";

/** How many levels of each part of the definition are written one entry to a line. */
const DEPTHS: Readonly<Record<string, number>> = { attributes: 1, entities: 3, relations: 3, functions: 2, queries: 2 };

/** models.js: the schema in the declarative API. */
export function printModels({ models }: BundleModel): string {
  const parts = Object.entries(models.definition)
    .filter(([, part]) => Object.keys(part ?? {}).length > 0)
    .map(([name, part]) => `  ${name}: ${expression(part, DEPTHS[name], "  ")},\n`);
  return `${HEADER}import { defineSchema } from "./runtime/index.js";

export const schema = defineSchema({
${parts.join("")}});
`;
}

export function printIndex({ version }: BundleModel): string {
  return `${HEADER}import { schema } from "./models.js";
import { createClient } from "./runtime/index.js";

export * from "./runtime/index.js";
export { schema };
export const schemaVersion = ${string(version)};
export const { validators } = schema;

export function connect(options) {
  return createClient(schema, options);
}
`;
}

/** Types of the schema may have any name, such as `Promise`, so this text refers to nothing global. */
export function printDeclarations(bundle: BundleModel): string {
  const types = [...bundle.models.types.values()];
  return `${HEADER}import type * as orm from "./runtime/index.js";

export * from "./runtime/index.js";

/** A client for one database. It connects on first use. */
export declare function connect(options: orm.ClientOptions): SchemaClient;
/** The schema at run time: its types, their attributes and roles, and its TypeQL. */
export declare const schema: orm.Schema<Typing>;
export declare const schemaVersion: ${string(bundle.version)};
/** zod validators for each type: \`row\`, \`input\` and \`patch\`. */
export declare const validators: orm.Schema<Typing>["validators"];

export type SchemaClient = orm.Client<Typing>;
/** What \`$transaction\` hands to its callback. A client will do wherever one is asked for. */
export type SchemaTransaction = orm.Database<Typing>;

export type RowOf<Name extends keyof Shapes, Include = unknown> = orm.Row<Shapes[Name], Include>;
export type RefOf<Name extends keyof Shapes> = orm.Ref<Shapes[Name]>;
export type WhereOf<Name extends keyof Shapes> = orm.Where<Shapes[Name]>;
export type InputOf<Name extends keyof Shapes> = Shapes[Name] extends infer S extends orm.Shape ? orm.Input<S> : never;
export type PatchOf<Name extends keyof Shapes> = Shapes[Name] extends infer S extends orm.Shape ? orm.Patch<S> : never;

${types.map((model) => printRowTypes(model, bundle)).join("")}export interface Shapes {
${types.map((model) => printShape(model, bundle)).join("")}}

export interface Typing {
  types: Shapes;
  attributes: {
${printOwners(bundle)}  };
  functions: {
${printRoutines(bundle.functions, bundle)}  };
  queries: {
${printRoutines(bundle.queries, bundle)}  };
}
`;
}

function printOwners(bundle: BundleModel): string {
  const owners = new Map<AttributeModel, string[]>();
  for (const attribute of bundle.models.attributes.values()) owners.set(attribute, []);
  for (const model of bundle.models.types.values()) {
    if (model.abstract) continue;
    const owner = bundle.typeName(model);
    for (const field of model.attributes.values()) {
      if (!field.abstract) for (const attribute of lineage(field.attribute)) owners.get(attribute)?.push(owner);
    }
  }
  let text = "";
  owners.forEach((names, { name, valueType }) => {
    if (valueType) text += `    ${property(name)}: { type: "${valueType}"; owners: ${union(names)} };\n`;
  });
  return text;
}
