import { type ir, type RoleType, type Schema, type SchemaType, subtypesOf } from "@typeloom/model";
import { SandboxError } from "../errors.ts";
import { remember } from "../runtime/maps.ts";
import type { SchemaState } from "../schema/index.ts";
import type { TypeId } from "../store/concepts.ts";
import { TYPE_ID_LIMIT } from "../store/statistics.ts";

export type Definition = SchemaType | RoleType;

/** A type as a query's variable holds it. There is one object for each type of a catalog. */
export interface TypeConcept {
  readonly type: "type";
  readonly id: TypeId;
  readonly definition: Definition;
}

/** A set of types, for testing and for listing. */
export interface TypeFilter {
  readonly ids: ReadonlySet<TypeId>;
  readonly list: readonly TypeConcept[];
}

/** A schema together with the ids under which its types are stored. */
export class Catalog {
  readonly schema: Schema;
  private readonly byId = new Map<TypeId, TypeConcept>();
  private readonly byLabel = new Map<string, TypeConcept>();
  private readonly filters = new WeakMap<ir.TypeSet, TypeFilter>();
  private readonly families = new Map<string, TypeFilter>();

  /** Types that `knownIds` lacks get the lowest ids that it does not use. */
  constructor(
    readonly state: SchemaState,
    knownIds: ReadonlyMap<string, TypeId> = new Map(),
  ) {
    this.schema = state.schema;
    const spare = spareIds(new Set(knownIds.values()));
    for (const definition of [...this.schema.types.values(), ...this.schema.roles.values()]) {
      const concept: TypeConcept = { type: "type", id: knownIds.get(definition.label) ?? spare(), definition };
      this.byId.set(concept.id, concept);
      this.byLabel.set(definition.label, concept);
    }
  }

  /** The catalog after a schema query, in which every type that remains has kept its id. */
  next(state: SchemaState, renames: ReadonlyMap<string, string> = new Map()): Catalog {
    const renamed = ({ definition }: TypeConcept) =>
      renames.get(definition.label) ??
      (definition.kind === "role" && renames.has(definition.relation.label)
        ? `${renames.get(definition.relation.label)}:${definition.name}`
        : definition.label);
    return new Catalog(state, new Map(Array.from(this.byId.values(), (type) => [renamed(type), type.id])));
  }

  ids(): Map<string, TypeId> {
    return new Map(Array.from(this.byLabel, ([label, { id }]) => [label, id]));
  }

  find(id: TypeId): TypeConcept | undefined {
    return this.byId.get(id);
  }

  type(id: TypeId): TypeConcept {
    return this.byId.get(id) ?? missing(`with the id ${id}`);
  }

  named(label: string): TypeConcept {
    return this.byLabel.get(label) ?? missing(`'${label}'`);
  }

  label(id: TypeId): string {
    return this.type(id).definition.label;
  }

  filter(labels: ir.TypeSet): TypeFilter {
    return remember(this.filters, labels, () => this.filterOf([...labels]));
  }

  /** A type and all its subtypes. */
  family(root: Definition): TypeFilter {
    const labels = () => [root, ...subtypesOf<Definition>(root)].map(({ label }) => label);
    return remember(this.families, root.label, () => this.filterOf(labels()));
  }

  private filterOf(labels: readonly string[]): TypeFilter {
    const list = labels.map((label) => this.named(label)).sort((a, b) => a.id - b.id);
    return { list, ids: new Set(list.map((type) => type.id)) };
  }
}

function spareIds(taken: ReadonlySet<TypeId>): () => TypeId {
  let next = 0;
  return () => {
    while (taken.has(next)) next++;
    if (next < TYPE_ID_LIMIT) return next++;
    throw new SandboxError("SBX3", `A schema can have at most ${TYPE_ID_LIMIT} types and roles.`);
  };
}

function missing(what: string): never {
  throw new Error(`The catalog has no type ${what}.`);
}
