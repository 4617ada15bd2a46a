import { invalid } from "../errors.ts";
import { attributeFields, type Ownership, ownershipsOf } from "./attribute-fields.ts";
import type { SchemaDefinition } from "./definition.ts";
import {
  connectHierarchy,
  type DraftAttribute,
  type DraftModel,
  type DraftRole,
  draftAttribute,
  draftModel,
  draftRole,
} from "./drafts.ts";
import { family } from "./hierarchy.ts";
import type { AttributeModel, Hierarchy, Model, Models, RoleField } from "./model.ts";
import { forEachNamed } from "./names.ts";
import { roleFields } from "./role-fields.ts";

/** Throws a ValidationError when a name leads nowhere. All other rules of a schema are left to TypeDB. */
export function resolveModels(definition: SchemaDefinition): Models {
  const attributes = new Map<string, DraftAttribute>();
  forEachNamed(definition.attributes, (each, name) => attributes.set(name, draftAttribute(name, each)));
  connectHierarchy(attributes);
  for (const attribute of attributes.values()) attribute.valueType = valueTypeOf(attribute);

  const types = new Map<string, DraftModel>();
  forEachNamed(definition.entities, (each, name) => types.set(name, draftModel("entity", name, each)));
  forEachNamed(definition.relations, (each, name) => {
    if (types.has(name)) throw invalid(name, "names an entity and a relation");
    types.set(name, draftModel("relation", name, each));
  });
  connectHierarchy(types);

  const roles = new Map<string, readonly DraftRole[]>();
  const inherit = (model: DraftModel, ownerships: readonly Ownership[], inherited: readonly DraftRole[]) => {
    const declared = ownershipsOf(model, attributes);
    const all = ownerships.concat(declared);
    model.attributes = attributeFields(model, declared, all);
    const related = model.kind === "relation" ? rolesOf(model, inherited) : inherited;
    if (model.kind === "relation") roles.set(model.name, related);
    for (const subtype of model.subtypes) inherit(subtype, all, related);
  };
  for (const model of types.values()) if (!model.supertype) inherit(model, [], []);
  for (const model of types.values()) addPlayer(model, roles);

  const relations = [...types.values()].filter(({ kind }) => kind === "relation");
  for (const relation of relations) relation.roles = roleFields(relation, roles.get(relation.name) ?? []);
  for (const relation of relations) addLinks(relation, types);
  for (const relation of relations) requireDistinctFields(relation);

  return { definition, types, typesByLabel: byLabel<Model>(types), attributes, attributesByLabel: byLabel(attributes) };
}

function valueTypeOf({ definition, supertype }: AttributeModel): AttributeModel["valueType"] {
  return definition.value ?? (supertype && valueTypeOf(supertype));
}

/** The inherited roles, then those that the relation declares. */
function rolesOf(relation: Model, inherited: readonly DraftRole[]): DraftRole[] {
  const roles = inherited.slice();
  forEachNamed(relation.definition.relates, (definition, name) => {
    const role = draftRole(relation, name, definition);
    roles.push(role);
    if (definition.as === undefined) return;
    role.supertype = inherited.find((candidate) => candidate.name === definition.as);
    if (!role.supertype)
      throw invalid(`${relation.name}.relates.${name}.as`, `no role "${definition.as}" is inherited`);
    role.supertype.subtypes.push(role);
  });
  return roles;
}

function addPlayer(model: Model, roles: ReadonlyMap<string, readonly DraftRole[]>): void {
  forEachNamed(model.definition.plays, (_, scoped) => {
    const colon = scoped.indexOf(":");
    const name = scoped.slice(colon + 1);
    const role = roles.get(scoped.slice(0, Math.max(colon, 0)))?.find((candidate) => candidate.name === name);
    if (!role) throw invalid(`${model.name}.plays`, `there is no role "${scoped}"`);
    role.players.push(model);
  });
}

function addLinks(relation: Model, types: ReadonlyMap<string, DraftModel>): void {
  const { name } = relation;
  const link = (player: Model, field: RoleField) => {
    const links = types.get(player.name)?.links;
    const roles = links?.get(name)?.roles;
    if (!roles) links?.set(name, { name, relation, roles: [field] });
    else if (roles.at(-1) !== field) roles.push(field);
  };
  for (const field of relation.roles.values()) {
    for (const player of field.players) {
      for (let above = player.supertype; above; above = above.supertype) link(above, field);
      for (const below of family(player)) link(below, field);
    }
  }
}

function requireDistinctFields(relation: Model): void {
  for (const name of relation.roles.keys()) {
    if (relation.attributes.has(name) || relation.links.has(name)) {
      throw invalid(
        `${relation.name}.relates.${name}`,
        "an attribute or a relation has this name: give the role another",
      );
    }
  }
}

function byLabel<Member extends Hierarchy<Member>>(members: ReadonlyMap<string, Member>): Map<string, Member> {
  const labelled = new Map<string, Member>();
  for (const each of members.values()) labelled.set(each.label, each);
  return labelled;
}
