import { invalid } from "../errors.ts";
import type { AttributeDefinition, RelatesDefinition, RelationDefinition } from "./definition.ts";
import { isA } from "./hierarchy.ts";
import type { AttributeModel, Hierarchy, Model, Role, RoleField } from "./model.ts";
import { labelOf } from "./names.ts";

/** A node while it is being connected to its fellows. */
type Draft<Node, Fellow> = { -readonly [Key in Exclude<keyof Node, "supertype" | "subtypes">]: Node[Key] } & {
  supertype: Fellow | undefined;
  subtypes: Fellow[];
};
export interface DraftAttribute extends Draft<AttributeModel, DraftAttribute> {}
export interface DraftRole extends Draft<Role, DraftRole> {
  players: Model[];
}
export interface DraftModel extends Draft<Model, DraftModel> {
  links: Map<string, { name: string; relation: Model; roles: RoleField[] }>;
}

const NO_FIELDS = new Map<string, never>();

export function draftAttribute(name: string, definition: AttributeDefinition): DraftAttribute {
  const { abstract = false, comment, doc } = definition;
  const label = labelOf(name, definition);
  return {
    name,
    label,
    abstract,
    doc: comment ?? doc,
    supertype: undefined,
    subtypes: [],
    definition,
    valueType: undefined,
  };
}

export function draftModel(kind: Model["kind"], name: string, definition: RelationDefinition): DraftModel {
  const { abstract = false, comment, doc } = definition;
  return {
    name,
    label: labelOf(name, definition),
    abstract,
    doc: comment ?? doc,
    supertype: undefined,
    subtypes: [],
    kind,
    definition,
    attributes: NO_FIELDS,
    roles: NO_FIELDS,
    links: new Map(),
  };
}

export function draftRole(relation: Model, name: string, definition: RelatesDefinition): DraftRole {
  const { abstract = false, comment, doc } = definition;
  const label = labelOf(name, definition);
  return {
    name,
    label,
    abstract,
    doc: comment ?? doc,
    supertype: undefined,
    subtypes: [],
    definition,
    relation,
    players: [],
  };
}

export function connectHierarchy<
  Member extends Draft<Hierarchy<Member>, Member> & { kind?: string; definition: { sub?: string } },
>(members: ReadonlyMap<string, Member>): void {
  for (const child of members.values()) {
    const { sub } = child.definition;
    if (sub === undefined) continue;
    const parent = members.get(sub);
    if (!parent || parent.kind !== child.kind) {
      throw invalid(`${child.name}.sub`, `there is no type of the same kind named "${sub}"`);
    }
    if (isA(parent, child)) throw invalid(`${child.name}.sub`, "a type cannot be its own supertype");
    child.supertype = parent;
    parent.subtypes.push(child);
  }
}
