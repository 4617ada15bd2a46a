import type { Answer } from "../client/session.ts";
import { entryNames } from "../compile/select.ts";
import { SchemaMismatchError } from "../errors.ts";
import type { Projection } from "../query/nodes.ts";
import { isMany } from "../schema/cardinality.ts";
import { isA } from "../schema/hierarchy.ts";
import type { Model, Models, RoleField } from "../schema/model.ts";
import { specialisedRoles } from "../schema/role-fields.ts";
import { decoders, type WireValue } from "../values/wire.ts";

/** What `fetchRow` makes of an instance. */
export interface Document {
  readonly iid: string;
  readonly type: { readonly label: string };
  readonly attributes: Readonly<Record<string, WireValue | WireValue[]>>;
  readonly players?: readonly Document[];
  /** Where the instance was reached through a role. */
  readonly role?: { readonly label: string };
  readonly [entry: string]: unknown;
}

export interface AnyRow {
  iid: string;
  $type: string;
  [field: string]: unknown;
}

export function documentsOf({ answers }: Answer): readonly Document[] {
  return (answers ?? []) as readonly Document[];
}

export function modelLabelled(models: Models, label: string): Model {
  const model = models.typesByLabel.get(label);
  if (model) return model;
  throw new SchemaMismatchError(`The database has a type, ${label}, that these models lack: generate them again`);
}

export function decodeRow(models: Models, projection: Projection, document: Document): AnyRow {
  const model = modelLabelled(models, document.type.label);
  const row = decodeAttributes(model, document);
  if (model.kind === "relation") {
    const players = (document.players ?? []).map((player) => ({
      role: model.roles.get(roleName(model, player.role?.label ?? ""))?.role,
      row: decodeAttributes(modelLabelled(models, player.type.label), player),
    }));
    for (const field of rolesToFill(model, projection)) {
      const held = players.filter(({ role }) => role && isA(role, field.role)).map((player) => player.row);
      row[field.name] = isMany(field) ? held : (held[0] ?? null);
    }
  }
  const included = (name: string, inner: Projection) =>
    ((document[entryNames.included(name)] ?? []) as Document[]).map((each) => decodeRow(models, inner, each));
  for (const { role, projection: inner } of projection.roles) {
    const players = included(role.name, inner);
    row[role.name] = isMany(role) ? players : (players[0] ?? null);
  }
  for (const { link, selection } of projection.links) row[link.name] = included(link.name, selection.projection);
  return row;
}

function decodeAttributes(model: Model, { iid, attributes }: Document): AnyRow {
  const row: AnyRow = { iid, $type: model.label };
  for (const field of model.attributes.values()) {
    if (field.abstract) continue;
    const decode = decoders[field.valueType];
    const wire = Object.hasOwn(attributes, field.label) ? attributes[field.label] : undefined;
    if (isMany(field)) row[field.name] = wire === undefined ? [] : [wire].flat().map((each) => decode(each));
    else if (!Array.isArray(wire)) row[field.name] = wire === undefined ? null : decode(wire);
    else if (wire.length <= 1) row[field.name] = wire[0] === undefined ? null : decode(wire[0]);
    else throw new SchemaMismatchError(`${model.label} ${iid} has several of ${field.label}, and the models allow one`);
  }
  return row;
}

function rolesToFill(model: Model, { scope }: Projection): RoleField[] {
  const own = [...model.roles.values()].filter((field) => !field.abstract);
  const readAs = scope.find((type) => isA(model, type));
  return readAs ? [...own, ...specialisedRoles(readAs, model)] : own;
}

/** The field name of the role that TypeDB calls `relation:role`. */
export function roleName(relation: Model, scopedLabel: string): string {
  const label = scopedLabel.slice(scopedLabel.indexOf(":") + 1);
  for (const field of relation.roles.values()) if (field.label === label) return field.name;
  return label;
}
