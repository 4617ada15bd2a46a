import { invalid } from "../errors.ts";
import { attributeFields } from "./attribute-fields.ts";
import type { Named, RelationDefinition, SchemaDefinition, TypeDefinition } from "./definition.ts";
import { family, lineage } from "./hierarchy.ts";
import type { AttributeModel, Hierarchy, Link, Model, Models, Role } from "./model.ts";
import { labelOf } from "./names.ts";
import { roleFields } from "./role-fields.ts";

type Draft<Node> = { -readonly [Key in keyof Node]: Node[Key] };
type DraftModel = Draft<Model> & { links: Map<string, Link> };
type DraftRole = Draft<Role> & { players: Model[]; subtypes: Role[] };

/** Throws a ValidationError when a name leads nowhere. All other rules of a schema are left to TypeDB. */
export function resolveModels(definition: SchemaDefinition): Models {
  const attributes = resolveAttributes(definition);
  const entities = draftModels("entity", definition.entities);
  const relations = draftModels("relation", definition.relations);
  const types = new Map([...entities, ...relations]);
  if (types.size < entities.size + relations.size) {
    throw invalid([...relations.keys()].find((name) => entities.has(name)) ?? "", "names an entity and a relation");
  }

  const roles = resolveRoles([...relations.values()]);
  for (const model of types.values()) {
    model.attributes = attributeFields(model, attributes);
    for (const scoped of Object.keys(model.definition.plays ?? {})) {
      const [relation = "", name = ""] = scoped.split(":");
      const role = roles.get(relation)?.find((candidate) => candidate.name === name);
      if (!role) throw invalid(`${model.name}.plays`, `there is no role "${scoped}"`);
      role.players.push(model);
    }
  }
  for (const relation of relations.values()) relation.roles = roleFields(relation, roles.get(relation.name) ?? []);
  for (const relation of relations.values()) addLinks(relation, types);
  for (const relation of relations.values()) requireDistinctFields(relation);

  return { definition, types, typesByLabel: byLabel<Model>(types), attributes, attributesByLabel: byLabel(attributes) };
}

function resolveAttributes({ attributes: definitions = {} }: SchemaDefinition): Map<string, AttributeModel> {
  const attributes = new Map<string, Draft<AttributeModel>>();
  for (const [name, definition] of Object.entries(definitions)) {
    attributes.set(name, Object.assign(member<AttributeModel>(name, definition), { definition, valueType: undefined }));
  }
  connectHierarchy<AttributeModel>(attributes);
  for (const attribute of attributes.values()) {
    attribute.valueType = lineage<AttributeModel>(attribute).find(
      ({ definition }) => definition.value,
    )?.definition.value;
  }
  return attributes;
}

const NO_FIELDS = new Map<string, never>();

function draftModels(kind: Model["kind"], definitions: Named<RelationDefinition> = {}): Map<string, DraftModel> {
  const models = new Map<string, DraftModel>();
  for (const [name, definition] of Object.entries(definitions)) {
    const members = { kind, definition, attributes: NO_FIELDS, roles: NO_FIELDS, links: new Map<string, Link>() };
    models.set(name, Object.assign(member<Model>(name, definition), members));
  }
  connectHierarchy<Model>(models);
  return models;
}

function member<Member>(name: string, definition: TypeDefinition): Hierarchy<Member> & { subtypes: Member[] } {
  const { abstract = false, comment, doc } = definition;
  return { name, label: labelOf(name, definition), abstract, doc: comment ?? doc, supertype: undefined, subtypes: [] };
}

function connectHierarchy<Member extends Hierarchy<Member> & { readonly definition: TypeDefinition }>(
  members: ReadonlyMap<string, Member>,
): void {
  for (const child of members.values()) {
    const { sub } = child.definition;
    if (sub === undefined) continue;
    const parent = members.get(sub);
    if (!parent) throw invalid(`${child.name}.sub`, `there is no type of the same kind named "${sub}"`);
    if (lineage(parent).includes(child)) throw invalid(`${child.name}.sub`, "a type cannot be its own supertype");
    Object.assign(child, { supertype: parent });
    Object.assign(parent, { subtypes: [...parent.subtypes, child] });
  }
}

/** The declared and inherited roles of each relation. */
function resolveRoles(relations: readonly Model[]): Map<string, DraftRole[]> {
  const roles = new Map<string, DraftRole[]>();
  for (const relation of relations.filter(({ supertype }) => !supertype).flatMap(family)) {
    const inherited = (relation.supertype && roles.get(relation.supertype.name)) ?? [];
    const declared = Object.entries(relation.definition.relates ?? {}).map(([name, definition]) => {
      const role: DraftRole = Object.assign(member<Role>(name, definition), { definition, relation, players: [] });
      if (definition.as === undefined) return role;
      const parent = inherited.find((candidate) => candidate.name === definition.as);
      if (!parent) throw invalid(`${relation.name}.relates.${name}.as`, `no role "${definition.as}" is inherited`);
      role.supertype = parent;
      parent.subtypes.push(role);
      return role;
    });
    roles.set(relation.name, [...inherited, ...declared]);
  }
  return roles;
}

function addLinks(relation: Model, types: ReadonlyMap<string, DraftModel>): void {
  for (const field of relation.roles.values()) {
    for (const player of new Set(field.players.flatMap((root) => [...lineage(root), ...family(root)]))) {
      const roles = [...(player.links.get(relation.name)?.roles ?? []), field];
      types.get(player.name)?.links.set(relation.name, { name: relation.name, relation, roles });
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
