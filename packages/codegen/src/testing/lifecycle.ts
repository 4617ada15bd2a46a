import assert from "node:assert/strict";
import type { Schema } from "@typeloom/orm";
import { concreteTypes, isA, isMany, lineage, type Model, type RoleField } from "@typeloom/orm/schema";
import { Samples } from "./samples.ts";

type Row = { readonly iid: string; readonly $type: string } & Record<string, unknown>;
type Methods = Record<"insert" | "get" | "update" | "delete", (...input: unknown[]) => Promise<Row | null>>;
type Untyped = Record<string, Methods | undefined>;

interface UntypedClient {
  readonly $schema: Schema;
  $transaction(work: (tx: Untyped) => Promise<void>): Promise<void>;
}

/**
 * Creates, reads, updates and deletes an instance of every concrete type, through a generated client.
 * Gives the labels of the relations that cannot exist, because nothing can play their roles.
 */
export async function exerciseEveryType(db: UntypedClient & Untyped): Promise<string[]> {
  const types = [...db.$schema.models.types.values()].filter(({ abstract }) => !abstract);
  const samples = new Samples();
  for (const model of types.filter(canExist)) {
    const made: Row[] = [];
    await db.$transaction(async (tx) => {
      await new Builder(db.$schema, tx, samples, made).create(model, true);
    });
    const row = made.findLast(({ $type }) => $type === model.label);
    const collection = methods(db, model);
    assert.deepEqual(asText(await collection.get(row)), asText(row), `${model.label} reads back as it was written`);

    const patch = samples.attributes(model, true);
    const updated = await collection.update(row, patch);
    for (const [name, value] of Object.entries(patch)) {
      assert.deepEqual([updated?.[name]].flat().length, [value].flat().length, `${model.label}.${name} is replaced`);
      if (model.attributes.get(name)?.valueType === "string")
        assert.deepEqual([updated?.[name]].flat().sort(), [value].flat().sort());
    }

    await db.$transaction(async (tx) => {
      for (const each of made.toReversed()) await methods(tx, db.$schema.typeOf(each)).delete(each);
    });
    assert.equal(await collection.get(row), null, `${model.label} is deleted`);
  }
  return types.filter((model) => !canExist(model)).map(({ label }) => label);
}

function methods(db: Untyped, { name }: Model): Methods {
  return db[name] ?? assert.fail(`the client has no ${name}`);
}

/** Temporal values keep their state where `deepEqual` cannot see it. */
function asText(row: unknown): unknown {
  return JSON.parse(JSON.stringify(row, (_, value) => (typeof value === "bigint" ? `${value}n` : value)));
}

function playersOf(field: RoleField): Model[] {
  return field.accepts.flatMap(concreteTypes).sort((a, b) => a.kind.localeCompare(b.kind));
}

function canExist(model: Model): boolean {
  const roles = [...model.roles.values()].filter(({ abstract }) => !abstract);
  const isPlayed = (field: RoleField) => playersOf(field).length > 0;
  return (
    model.kind === "entity" || (roles.some(isPlayed) && roles.every((field) => field.min === 0 || isPlayed(field)))
  );
}

/** Inserts an instance, with the players that it needs and the relations that it must take part in. */
class Builder {
  constructor(
    private readonly schema: Schema,
    private readonly tx: Untyped,
    private readonly samples: Samples,
    private readonly made: Row[],
  ) {}

  async create(
    model: Model,
    inFull: boolean,
    given?: { field: RoleField; player: Row },
    via?: RoleField,
  ): Promise<Row> {
    const data: Record<string, unknown> = this.samples.attributes(model, inFull);
    const linked: RoleField[] = [];
    // Roles that specialise one role count towards its limit together.
    const hasRoom = (field: RoleField) =>
      [...model.roles.values()]
        .filter(({ role }) => isA(field.role, role))
        .every(({ role, max }) => linked.filter((other) => isA(other.role, role)).length < max);
    const priority = (field: RoleField) => field.min + Number(field === given?.field);
    for (const field of [...model.roles.values()].sort((a, b) => priority(b) - priority(a))) {
      const type = playersOf(field).find((player) => player !== model && canExist(player));
      const players = given?.field === field ? [given.player] : [];
      while (type && hasRoom(field) && players.length < Math.max(field.min, 1)) {
        players.push(await this.create(type, false, undefined, field));
      }
      linked.push(...players.map(() => field));
      if (players.length > 0) data[field.name] = isMany(field) ? players : players[0];
    }
    const row = (await methods(this.tx, model).insert(data)) ?? assert.fail("insert gives a row");
    this.made.push(row);
    for (const { relation, field } of this.requiredRoles(model)) {
      if (field.role !== via?.role) await this.create(relation, false, { field, player: row });
    }
    return row;
  }

  private requiredRoles(model: Model): { relation: Model; field: RoleField }[] {
    const declared = lineage(model).flatMap(({ definition }) => Object.entries(definition.plays ?? {}));
    return declared.flatMap(([scoped, { card }]) => {
      const [relationName = "", roleName = ""] = scoped.split(":");
      const relation = this.schema.models.types.get(relationName);
      const field = relation?.roles.get(roleName);
      return card?.[0] && relation && field ? [{ relation, field }] : [];
    });
  }
}
