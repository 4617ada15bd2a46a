import {
  type AttributeField,
  concreteTypes,
  isMany,
  type Link,
  type Model,
  type RoleField,
  specialisedRoles,
} from "@typeloom/orm/schema";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { held, listedValues, playerRows } from "./row-types.ts";
import { docComment, objectType, property, string, union } from "./syntax.ts";

export function shapeOf(model: Model): string {
  return `Shapes[${string(model.name)}]`;
}

/** One member of `Shapes`: what the runtime's generic types need to know about a type. */
export function printShape(model: Model, bundle: BundleModel): string {
  const keys: string[] = [];
  const attributes: string[] = [];
  for (const field of model.attributes.values()) {
    if (field.unique) keys.push(string(field.name));
    attributes.push(`${property(field.name)}: ${owns(field)}`);
  }
  const roles: string[] = [];
  for (const field of model.roles.values()) roles.push(`${property(field.name)}: ${relates(field)}`);
  const links: string[] = [];
  for (const link of model.links.values()) links.push(`${property(link.name)}: ${plays(link)}`);
  const row = rowOf(model, bundle);
  const own = model.abstract || row === bundle.typeName(model) ? "" : `    own: ${bundle.typeName(model)};\n`;
  return `${docComment(model.doc, "  ")}  ${property(model.name)}: {
    row: ${row};
${own}    abstract: ${model.abstract};
    keys: ${union(keys)};
    attributes: ${objectType(attributes)};
    roles: ${objectType(roles)};
    links: ${objectType(links)};
  };
`;
}

/** A row read through a relation has that relation's roles, even when its own type has specialised them. */
function rowOf(model: Model, bundle: BundleModel): string {
  if (model.kind === "entity" || model.subtypes.length === 0) return bundle.familyName(model);
  const views = new Set(concreteTypes(model).flatMap((type) => specialisedRoles(model, type)));
  const members = [...views].map(
    (field) => `${property(field.name)}: ${held(field, playerRows(field.players, bundle))}`,
  );
  return members.length > 0 ? `${bundle.familyName(model)} & ${objectType(members)}` : bundle.familyName(model);
}

function owns(field: AttributeField): string {
  const values = listedValues(field);
  return `orm.Owns<"${field.valueType}", ${isMany(field)}, "${modeOf(field)}"${values ? `, ${values}` : ""}>`;
}

function relates(field: RoleField): string {
  const players = union(field.players.map(shapeOf));
  const accepts = field.accepts === field.players ? players : union(field.accepts.map(shapeOf));
  return `orm.Relates<${players}, ${isMany(field)}, "${modeOf(field)}"${accepts === players ? "" : `, ${accepts}`}>`;
}

function plays({ relation, roles }: Link): string {
  return `orm.Plays<${shapeOf(relation)}, ${union(roles.map((role) => string(role.name)))}>`;
}

function modeOf(field: AttributeField | RoleField): string {
  if (field.abstract) return "abstract";
  if (field.min === 0) return "optional";
  return "default" in field && field.default !== undefined ? "defaulted" : "required";
}
