import type { TypeKind } from "@typeloom/typeql";
import { Catalog } from "../catalog.ts";
import { splitRoleLabel } from "../declarations.ts";
import { SHORT_CLIMB } from "../hierarchy.ts";
import type { Mention } from "../mentions.ts";
import type { ObjectType, RelationType, RoleType, Schema, SchemaType } from "../schema.ts";
import { AttributeNode } from "./attribute-node.ts";
import { Cycles } from "./cycles.ts";
import { EntityNode, RelationNode } from "./object-nodes.ts";
import { RoleNode } from "./role-node.ts";

export type TypeOfKind<Kind extends TypeKind> = Extract<SchemaType, { kind: Kind }>;

/** A schema over a catalog. It costs nothing to make, since each type is built when it is first asked for. */
export class Graph implements Schema {
  readonly cycles: Cycles;
  readonly #nodes = new Map<string, SchemaType>();
  readonly #roleNodes = new Map<string, RoleType>();
  #types?: Schema["types"];
  #entities?: Schema["entities"];
  #relations?: Schema["relations"];
  #attributes?: Schema["attributes"];
  #roles?: Schema["roles"];

  constructor(
    readonly catalog: Catalog,
    readonly locate: Schema["locate"] = () => [],
  ) {
    this.cycles = new Cycles(catalog.types);
  }

  static of(schema: Schema): Graph {
    return schema instanceof Graph ? schema : new Graph(Catalog.of(schema), (site) => schema.locate(site));
  }

  get types(): Schema["types"] {
    this.#types ??= byLabel(
      [...this.catalog.types.keys()].map((label) => this.type(label)).filter((type) => type !== undefined),
    );
    return this.#types;
  }

  get entities(): Schema["entities"] {
    this.#entities ??= this.#allOfKind("entity");
    return this.#entities;
  }

  get relations(): Schema["relations"] {
    this.#relations ??= this.#allOfKind("relation");
    return this.#relations;
  }

  get attributes(): Schema["attributes"] {
    this.#attributes ??= this.#allOfKind("attribute");
    return this.#attributes;
  }

  get roles(): Schema["roles"] {
    if (!this.#roles) {
      const roles = new Map<string, RoleType>();
      for (const type of this.types.values()) {
        if (type.kind === "relation") for (const role of this.declaredRoles(type)) roles.set(role.label, role);
      }
      this.#roles = roles;
    }
    return this.#roles;
  }

  get structs(): Schema["structs"] {
    return this.catalog.structs;
  }

  get functions(): Schema["functions"] {
    return this.catalog.functions;
  }

  type(label: string): SchemaType | undefined {
    const known = this.#nodes.get(label);
    if (known) return known;
    const declared = this.catalog.types.get(label);
    if (!declared) return undefined;
    const node = new NODES[declared.kind](this, declared);
    this.#nodes.set(declared.label, node);
    return node;
  }

  typeOfKind<Kind extends TypeKind>(kind: Kind, label: string): TypeOfKind<Kind> | undefined {
    const type = this.type(label);
    return type && isOfKind(type, kind) ? type : undefined;
  }

  role(label: string): RoleType | undefined {
    const known = this.#roleNodes.get(label);
    if (known) return known;
    const { relation: scope, name } = splitRoleLabel(label);
    const relation = this.typeOfKind("relation", scope);
    const declared = relation?.declared.relates.get(name);
    if (!relation || !declared) return undefined;
    const role = new RoleNode(this, relation, declared);
    this.#roleNodes.set(label, role);
    return role;
  }

  declaredRoles(relation: RelationType): RoleType[] {
    return [...relation.declared.relates.keys()]
      .map((name) => this.role(`${relation.label}:${name}`))
      .filter((role) => role !== undefined);
  }

  /** The entities and relations whose own declarations name `label` in this way. */
  objectsMentioning(how: Mention, label: string): ObjectType[] {
    return [...this.catalog.mentioning(how, label)]
      .map((mentioner) => this.type(mentioner))
      .filter((type) => type?.kind === "entity" || type?.kind === "relation");
  }

  /** The nearest supertype that declares this capability itself. */
  nearestDeclaring(type: ObjectType, kind: "owns" | "plays" | "relates", label: string): ObjectType | undefined {
    for (let above: ObjectType | undefined = type.supertype, steps = 0; above; above = above.supertype, steps++) {
      if (above.declared[kind].has(label)) return above;
      // Saves climbing a deep hierarchy in the usual case, where no other type declares it.
      const isDeep = steps === SHORT_CLIMB;
      if (isDeep && this.catalog.countMentions(kind, label) === (type.declared[kind].has(label) ? 1 : 0)) break;
    }
    return undefined;
  }

  #allOfKind<Kind extends TypeKind>(kind: Kind): Map<string, TypeOfKind<Kind>> {
    return byLabel([...this.types.values()].filter((type) => isOfKind(type, kind)));
  }
}

const NODES = { entity: EntityNode, relation: RelationNode, attribute: AttributeNode };

export const emptySchema: Schema = new Graph(new Catalog());

function isOfKind<Kind extends TypeKind>(type: SchemaType, kind: Kind): type is TypeOfKind<Kind> {
  return type.kind === kind;
}

function byLabel<Type extends { readonly label: string }>(types: readonly Type[]): Map<string, Type> {
  const map = new Map<string, Type>();
  for (const type of types) map.set(type.label, type);
  return map;
}
