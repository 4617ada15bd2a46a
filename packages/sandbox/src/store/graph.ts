import type { Attribute, Fact, Individual, Instance, TypeId } from "./concepts.ts";
import { EdgeIndex } from "./edge-index.ts";
import { type SortedMap, sortedMap } from "./sorted-map.ts";
import { Statistics } from "./statistics.ts";
import { ValueIndex } from "./value-index.ts";

type InstanceKey = Pick<Instance, "typeId" | "id">;

const compareInstances = (a: InstanceKey, b: InstanceKey) => a.typeId - b.typeId || a.id - b.id;

/**
 * The facts of one database, indexed in both directions. It knows nothing of the schema. A clone
 * shares its memory with the original until either changes, which is what makes snapshots cheap.
 */
export class Graph {
  private readonly instances: SortedMap<InstanceKey, Instance>;
  readonly values: ValueIndex;
  /** From an owner, tagged with the attribute's type. */
  readonly attributes: EdgeIndex<Attribute>;
  /** From an attribute, tagged with the owner's type. */
  readonly owners: EdgeIndex<Individual>;
  /** From a relation, tagged with the role. */
  readonly players: EdgeIndex<Individual>;
  /** From a player, tagged with the role. */
  readonly relations: EdgeIndex<Individual>;
  readonly statistics: Statistics;

  constructor(original?: Graph) {
    this.instances = original?.instances.clone() ?? sortedMap(compareInstances);
    this.values = original?.values.clone() ?? new ValueIndex();
    this.attributes = original?.attributes.clone() ?? new EdgeIndex();
    this.owners = original?.owners.clone() ?? new EdgeIndex();
    this.players = original?.players.clone() ?? new EdgeIndex();
    this.relations = original?.relations.clone() ?? new EdgeIndex();
    this.statistics = original?.statistics.clone() ?? new Statistics();
  }

  find(key: InstanceKey): Instance | undefined {
    return this.instances.get(key);
  }

  /** The instances of exactly this type, oldest first. The graph must not change during the iteration. */
  *instancesOf(typeId: TypeId): Generator<Instance, void> {
    for (const instance of this.instances.values({ typeId, id: -1 })) {
      if (instance.typeId !== typeId) return;
      yield instance;
    }
  }

  /** False when the fact was there already. */
  add(fact: Fact): boolean {
    if (!this.index(fact)) return false;
    this.statistics.count(fact, 1);
    return true;
  }

  /** False when there was no such fact. The caller removes an instance's edges first. */
  remove(fact: Fact): boolean {
    if (!this.unindex(fact)) return false;
    this.statistics.count(fact, -1);
    return true;
  }

  private index(fact: Fact): boolean {
    switch (fact.type) {
      case "individual":
        return this.instances.set(fact, fact, false);
      case "attribute":
        this.values.add(fact);
        return this.instances.set(fact, fact, false);
      case "has":
        return (
          this.attributes.add(fact.owner, fact.attribute.typeId, fact.attribute) &&
          this.owners.add(fact.attribute, fact.owner.typeId, fact.owner)
        );
      case "links":
        return (
          this.players.add(fact.relation, fact.role, fact.player) &&
          this.relations.add(fact.player, fact.role, fact.relation)
        );
    }
  }

  private unindex(fact: Fact): boolean {
    switch (fact.type) {
      case "individual":
        return this.instances.delete(fact);
      case "attribute": {
        const existed = this.instances.delete(fact);
        if (existed) this.values.remove(fact);
        return existed;
      }
      case "has":
        return (
          this.attributes.remove(fact.owner, fact.attribute.typeId, fact.attribute) &&
          this.owners.remove(fact.attribute, fact.owner.typeId, fact.owner)
        );
      case "links":
        return (
          this.players.remove(fact.relation, fact.role, fact.player) &&
          this.relations.remove(fact.player, fact.role, fact.relation)
        );
    }
  }
}
