import type { TypeKind } from "@typeloom/typeql";
import { Catalog, type Mention } from "../catalog.ts";
import { splitRoleLabel, type TypeDeclaration } from "../declarations.ts";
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

  get types(): Schema["types"] {
    this.#types ??= byLabel([...this.catalog.types.values()].map((declared) => this.#node(declared)));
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
    this.#roles ??= byLabel([...this.relations.values()].flatMap((relation) => this.declaredRoles(relation)));
    return this.#roles;
  }

  get structs(): Schema["structs"] {
    return this.catalog.structs;
  }

  get functions(): Schema["functions"] {
    return this.catalog.functions;
  }

  type(label: string): SchemaType | undefined {
    const declared = this.catalog.types.get(label);
    return declared && this.#node(declared);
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
    return [...relation.declared.relates.keys()].flatMap((name) => this.role(`${relation.label}:${name}`) ?? []);
  }

  /** The entities and relations whose own declarations name `label` in this way. */
  objectsMentioning(how: Mention, label: string): ObjectType[] {
    return [...this.catalog.mentioning(how, label)]
      .map((mentioner) => this.type(mentioner))
      .filter((type) => type?.kind === "entity" || type?.kind === "relation");
  }

  /** The nearest supertype that declares this capability itself. */
  nearestDeclaring(type: ObjectType, kind: "owns" | "plays" | "relates", label: string): ObjectType | undefined {
    if (!type.supertype) return undefined;
    const declarers = this.catalog.mentioning(kind, label);
    // Saves climbing a deep hierarchy in the usual case, where no other type declares it.
    if (declarers.size === (declarers.has(type.label) ? 1 : 0)) return undefined;
    let above: ObjectType | undefined = type.supertype;
    while (above && !above.declared[kind].has(label)) above = above.supertype;
    return above;
  }

  #allOfKind<Kind extends TypeKind>(kind: Kind): Map<string, TypeOfKind<Kind>> {
    return byLabel([...this.types.values()].filter((type) => isOfKind(type, kind)));
  }

  #node(declared: TypeDeclaration): SchemaType {
    const known = this.#nodes.get(declared.label);
    if (known) return known;
    const node = new NODES[declared.kind](this, declared);
    this.#nodes.set(declared.label, node);
    return node;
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
