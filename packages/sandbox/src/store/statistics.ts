import type { Fact, TypeId } from "./concepts.ts";

/** Type ids fit the two bytes that an iid has for them. */
export const TYPE_ID_LIMIT = 2 ** 16;

export interface OwnershipCount {
  readonly owner: TypeId;
  readonly attribute: TypeId;
  readonly count: number;
}

export interface LinkCount {
  readonly relation: TypeId;
  readonly role: TypeId;
  readonly player: TypeId;
  readonly count: number;
}

const pack = (high: number, low: TypeId) => high * TYPE_ID_LIMIT + low;
const high = (key: number) => Math.floor(key / TYPE_ID_LIMIT);
const low = (key: number) => key % TYPE_ID_LIMIT;

function adjust(counts: Map<number, number>, key: number, by: number): void {
  const count = (counts.get(key) ?? 0) + by;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

/** Exact counts of facts by the types in them, for ordering joins and for judging schema changes. */
export class Statistics {
  constructor(
    public facts = 0,
    private readonly byType = new Map<TypeId, number>(),
    private readonly byOwnership = new Map<number, number>(),
    private readonly byLink = new Map<number, number>(),
  ) {}

  clone(): Statistics {
    return new Statistics(this.facts, new Map(this.byType), new Map(this.byOwnership), new Map(this.byLink));
  }

  count(fact: Fact, by: 1 | -1): void {
    this.facts += by;
    if (fact.type === "has") {
      adjust(this.byOwnership, pack(fact.owner.typeId, fact.attribute.typeId), by);
    } else if (fact.type === "links") {
      adjust(this.byLink, pack(pack(fact.relation.typeId, fact.role), fact.player.typeId), by);
    } else {
      adjust(this.byType, fact.typeId, by);
    }
  }

  instances(type: TypeId): number {
    return this.byType.get(type) ?? 0;
  }

  populatedTypes(): TypeId[] {
    return [...this.byType.keys()];
  }

  ownerships(): OwnershipCount[] {
    return Array.from(this.byOwnership, ([key, count]) => ({ owner: high(key), attribute: low(key), count }));
  }

  links(): LinkCount[] {
    return Array.from(this.byLink, ([key, count]) => ({
      relation: high(high(key)),
      role: low(high(key)),
      player: low(key),
      count,
    }));
  }
}
