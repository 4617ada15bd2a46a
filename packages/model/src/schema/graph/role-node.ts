import { findAnnotation } from "../annotation.ts";
import { type CapabilityDeclaration, docOf } from "../declarations.ts";
import { subtypesOf } from "../hierarchy.ts";
import type { ObjectType, RelationType, RoleType } from "../schema.ts";
import { withInheritors } from "./capabilities.ts";
import type { Graph } from "./graph.ts";

const FEW = 8;

export class RoleNode implements RoleType {
  readonly kind = "role";
  readonly name: string;
  readonly label: string;
  readonly #graph: Graph;
  #subtypes?: readonly RoleType[];
  #players?: readonly ObjectType[];

  constructor(
    graph: Graph,
    readonly relation: RelationType,
    readonly declared: CapabilityDeclaration,
  ) {
    this.#graph = graph;
    this.name = declared.label;
    this.label = `${relation.label}:${declared.label}`;
  }

  get abstract(): boolean {
    return findAnnotation(this.declared.annotations, "abstract") !== undefined;
  }

  get doc(): string | undefined {
    return docOf(this.declared);
  }

  get supertype(): RoleType | undefined {
    const name = this.declared.specialises;
    if (name === undefined) return undefined;
    const declarer = this.#graph.nearestDeclaring(this.relation, "relates", name);
    return declarer && this.#graph.role(`${declarer.label}:${name}`);
  }

  get subtypes(): readonly RoleType[] {
    const graph = this.#graph;
    const namings = graph.catalog.countMentions("as", this.name);
    if (namings === 0) return [];
    // Many hierarchies may share a role name and one may be very deep, so neither way suits every schema.
    const isRare = namings <= FEW;
    this.#subtypes ??= (isRare ? graph.objectsMentioning("as", this.name) : subtypesOf(this.relation))
      .flatMap((type) => (type.kind === "relation" ? graph.declaredRoles(type) : []))
      .filter((role) => role.supertype === this);
    return this.#subtypes;
  }

  get players(): readonly ObjectType[] {
    this.#players ??= withInheritors(this.#graph.objectsMentioning("plays", this.label));
    return this.#players;
  }
}
