import type { ObjectType, Schema } from "@typeloom/model";
import { printLiteral } from "@typeloom/typeql";
import { type Instance, Population } from "./population.ts";
import { Random } from "./random.ts";

export interface SampleOptions {
  readonly perType: number;
  readonly seed: number;
  /** The `uniquenessKey` of each unique value that the database already holds. */
  readonly taken?: ReadonlySet<string>;
}

export interface Sample {
  /** One `insert` query, or nothing when no type can have instances. */
  readonly script: string;
  readonly instances: number;
  /** The types that got no instances, each with a clause that says why. */
  readonly skipped: readonly { readonly type: string; readonly reason: string }[];
}

/** One query has to hold them all, since they refer to each other by variable. */
const MAX_INSTANCES = 3_000;

/** Makes instances of every concrete type that meet the schema's keys, cardinalities and value constraints. */
export function generateSample(schema: Schema, { perType, seed, taken }: SampleOptions): Sample {
  const all = [...schema.entities.values(), ...schema.relations.values()].filter((type) => !type.abstract);
  const wanted = Math.max(1, Math.min(perType, Math.floor(MAX_INSTANCES / all.length)));
  const types = new Set<ObjectType>(all);
  const dropped = new Map<ObjectType, string>();

  for (let rounds = wanted; ; ) {
    const population = new Population(types, new Set(taken), new Random(seed));
    // Relations are made one of each at a time, so those that link relations find players in any order.
    for (const entity of types)
      if (entity.kind === "entity") for (let n = 0; n < rounds; n++) population.create(entity);
    for (let n = 0; n < rounds; n++) for (const type of types) if (type.kind === "relation") population.create(type);

    const stuck = firstUnsettled(population);
    if (!stuck) {
      const empty = all.filter((type) => population.of(type).length === 0);
      const reasonFor = (type: ObjectType) => dropped.get(type) ?? population.obstacles.get(type) ?? "";
      const skipped = empty.map((type) => ({ type: type.label, reason: reasonFor(type) }));
      return { script: print(population.instances), instances: population.instances.length, skipped };
    }
    // What fails for many may work for few, as when a key has only a handful of values.
    if (rounds > 1) rounds >>= 1;
    else {
      dropped.set(stuck, population.obstacles.get(stuck) ?? "each one needs another, without end");
      types.delete(stuck);
      rounds = wanted;
    }
  }
}

function firstUnsettled(population: Population): ObjectType | undefined {
  const limit = 4 * population.instances.length + 100;
  // Settling adds instances, which this loop then reaches too.
  for (const instance of population.instances) {
    if (!population.settle(instance) || population.instances.length > limit) return instance.type;
  }
  return undefined;
}

function print(instances: readonly Instance[]): string {
  const statements = instances.map(({ variable, type, links, attributes }) => {
    const players = links.map(({ role, player }) => `${role.name}: ${player.variable}`);
    const parts = [
      `${variable} isa ${type.label}`,
      ...(players.length > 0 ? [`links (${players.join(", ")})`] : []),
      ...attributes.map(({ attribute, value }) => `has ${attribute.label} ${printLiteral(value)}`),
    ];
    return `  ${parts.join(", ")};\n`;
  });
  return statements.length > 0 ? `insert\n${statements.join("")}` : "";
}
