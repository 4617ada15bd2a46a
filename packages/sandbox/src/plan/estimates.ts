import { constraintVariables, type ir } from "@typeloom/model";
import type { Catalog, TypeConcept, TypeFilter } from "../catalog/catalog.ts";
import { remember } from "../runtime/maps.ts";
import type { LinkCount, OwnershipCount, Statistics } from "../store/statistics.ts";
import type { ConceptSlot, Slot } from "./plan.ts";

/** The share of rows assumed to pass a test of which nothing more is known. */
export const UNKNOWN_SELECTIVITY = 0.4;

const NO_TYPES: TypeFilter = { ids: new Set(), list: [] };

/** How much of the data the variables and constraints of one block can match, assuming it is spread evenly. */
export class Estimates {
  private readonly sizes = new Map<ir.VariableId, number>();
  private readonly edgeCounts = new Map<ir.Constraint, number>();
  private ownerships: readonly OwnershipCount[] | undefined;
  private links: readonly LinkCount[] | undefined;

  constructor(
    private readonly block: ir.Block,
    private readonly variables: readonly ir.Variable[],
    private readonly catalog: Catalog,
    private readonly statistics: Statistics,
  ) {}

  slot(id: ir.VariableId): Slot {
    const types = this.block.types.get(id);
    return { id, types: types && this.catalog.filter(types) };
  }

  conceptSlot(id: ir.VariableId): ConceptSlot {
    return { id, types: this.slot(id).types ?? NO_TYPES };
  }

  /** How many of the block's constraints use the variable. */
  mentions(id: ir.VariableId): number {
    return this.block.constraints.filter((constraint) => constraintVariables(constraint).includes(id)).length;
  }

  holdsTypes(id: ir.VariableId): boolean {
    return this.variables[id]?.category.endsWith("type") ?? false;
  }

  /** How many concepts the variable could hold; never zero, so that it can divide. */
  size(id: ir.VariableId): number {
    return remember(this.sizes, id, () => {
      const { list } = this.conceptSlot(id).types;
      const count = (sum: number, type: TypeConcept) => sum + this.statistics.instances(type.id);
      return Math.max(this.holdsTypes(id) ? list.length : list.reduce(count, 0), 1);
    });
  }

  /** Never zero, as plans must stay sensible when the data that they run on has grown a little. */
  edges(constraint: ir.ConstraintOf<"has" | "links">): number {
    const count = () => this.usesOf(constraint).reduce((sum, use) => sum + use.count, 0);
    return Math.max(remember(this.edgeCounts, constraint, count), 1);
  }

  /** The share of rows that pass the constraint once all its variables are bound. */
  selectivity(constraint: ir.Constraint): number {
    switch (constraint.kind) {
      case "has":
        return this.edges(constraint) / (this.size(constraint.owner) * this.size(constraint.attribute));
      case "links":
        return this.edges(constraint) / (this.size(constraint.relation) * this.size(constraint.player));
      case "iid":
        return 1 / this.size(constraint.thing);
      case "is":
        return 1 / this.size(constraint.left);
      case "compare": {
        if (constraint.comparator !== "==") return constraint.comparator === "!=" ? 1 : UNKNOWN_SELECTIVITY;
        const sizes = [constraint.left, constraint.right].map((term) =>
          term.kind === "variable" ? this.size(term.id) : 1,
        );
        return 1 / Math.max(...sizes);
      }
      default:
        return 1;
    }
  }

  private usesOf(constraint: ir.ConstraintOf<"has" | "links">): readonly { readonly count: number }[] {
    const typesOf = (id: ir.VariableId) => this.conceptSlot(id).types.ids;
    if (constraint.kind === "has") {
      const [owners, attributes] = [typesOf(constraint.owner), typesOf(constraint.attribute)];
      this.ownerships ??= this.statistics.ownerships();
      return this.ownerships.filter((use) => attributes.has(use.attribute) && owners.has(use.owner));
    }
    const [relations, roles, players] = [
      typesOf(constraint.relation),
      typesOf(constraint.role),
      typesOf(constraint.player),
    ];
    this.links ??= this.statistics.links();
    return this.links.filter((use) => roles.has(use.role) && relations.has(use.relation) && players.has(use.player));
  }
}
