import type { ObjectType, Schema } from "@typeloom/model";
import type { Transaction, WireRow } from "@typeloom/typedb";
import { type AttributeValue, attributeAt, type InstanceRef, instanceAt, labelAt, rowsOf } from "../rows.ts";
import { captionOf } from "./caption.ts";
import { objectType } from "./lookup.ts";

export interface NamedInstance extends InstanceRef {
  readonly kind: "entity" | "relation";
  /** The attribute by which a person would know it, if it has one. */
  readonly caption: string | undefined;
}

export interface Instance extends NamedInstance {
  readonly attributes: readonly AttributeValue[];
  /** The players of a relation. */
  readonly links: readonly { readonly role: string; readonly player: NamedInstance }[];
}

/** An open transaction, with the schema of its database. */
export interface Session {
  readonly transaction: Transaction;
  readonly schema: Schema;
}

const ANSWER_LIMIT = 100_000;

const roleAt = (row: WireRow, name: string) => labelAt(row, name).replace(/^.*:/, "");

/** Reads instances whole, in the order given, with a few queries for each type rather than for each instance. */
export async function describeInstances(session: Session, refs: readonly InstanceRef[]): Promise<Instance[]> {
  const hasPlayers = (type: ObjectType) =>
    type.kind === "relation" &&
    [...type.relates.values()].some((each) => !each.abstract && each.role.players.length > 0);
  const linkRows = await matchEach(session, refs, hasPlayers, "$x links ($role: $player);");
  const linked = new Map([...linkRows].map(([iid, rows]) => [iid, ownLinks(session.schema, rows)]));
  const players = [...linked.values()].flat().map(({ player }) => player);
  const named = await nameInstances(session, [...refs, ...players]);

  return refs.flatMap(({ iid }) => {
    const links = (linked.get(iid) ?? []).flatMap(({ role, player }) => {
      const found = named.get(player.iid);
      return found ? [{ role, player: { ...player, kind: found.kind, caption: found.caption } }] : [];
    });
    const instance = named.get(iid);
    return instance ? [{ ...instance, links }] : [];
  });
}

function ownLinks(schema: Schema, rows: readonly WireRow[]) {
  return rows.flatMap((row) => {
    const role = roleAt(row, "role");
    const relates = schema.relations.get(instanceAt(row, "x").type)?.relates.get(role);
    return relates && !relates.abstract ? [{ role, player: instanceAt(row, "player") }] : [];
  });
}

/** By IID, with their attributes but not their links. */
async function nameInstances(session: Session, refs: readonly InstanceRef[]) {
  const ownsAny = (type: ObjectType) => [...type.owns.values()].some(({ attribute }) => !attribute.abstract);
  const owned = await matchEach(session, refs, ownsAny, "$x has $attribute;");
  const named = new Map<string, Omit<Instance, "links">>();
  for (const { iid, type: label } of refs) {
    const type = objectType(session.schema, label);
    const attributes = (owned.get(iid) ?? []).map((row) => attributeAt(row, "attribute"));
    if (type) named.set(iid, { iid, type: label, kind: type.kind, caption: captionOf(type, attributes), attributes });
  }
  return named;
}

/** Matches a pattern about `$x` for each instance. Types that it cannot fit are left out, as TypeDB would refuse them. */
async function matchEach(
  { transaction, schema }: Session,
  refs: readonly InstanceRef[],
  fits: (type: ObjectType) => boolean,
  pattern: string,
): Promise<Map<string, WireRow[]>> {
  const found = new Map<string, WireRow[]>(refs.map(({ iid }) => [iid, []]));
  for (const label of new Set(refs.map(({ type }) => type))) {
    const type = objectType(schema, label);
    if (!type || !fits(type)) continue;
    const iids = new Set(refs.filter((ref) => ref.type === label).map(({ iid }) => iid));
    const answer = await transaction.query(`given $x: ${type.label}; match ${pattern}`, {
      givenRows: [...iids].map((x) => ({ x })),
      answerCountLimit: ANSWER_LIMIT,
    });
    for (const row of rowsOf(answer)) found.get(instanceAt(row, "x").iid)?.push(row);
  }
  return found;
}

/** What to call each instance that has a name, by IID. */
export async function captionInstances(
  session: Session,
  refs: readonly InstanceRef[],
): Promise<Record<string, string>> {
  const named = [...(await nameInstances(session, refs)).values()];
  return Object.fromEntries(named.flatMap(({ iid, caption }) => (caption ? [[iid, caption]] : [])));
}
