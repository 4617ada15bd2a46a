import type { ObjectType, Schema } from "@typeloom/model";
import { parseLiteral, printLiteral, valueKey } from "@typeloom/typeql";
import { unscoped } from "../../compare/rename-notes.ts";
import type { Facts } from "../facts.ts";
import type { Dice } from "./dice.ts";
import { fits } from "./fits.ts";
import { LITERALS } from "./literals.ts";

/** Drops what TypeDB drops at commit: relations with no players, and then values with no owner. */
export function settle(schema: Schema, facts: Facts): Facts {
  const isLinked = ({ id, type }: Facts["instances"][number]) =>
    !schema.relations.has(type) || facts.links.some(({ relation }) => relation === id);
  const instances = facts.instances.filter(isLinked);
  const exists = (id: string | undefined) => instances.some((instance) => instance.id === id);
  const values = facts.values.flatMap(({ owner, ...fact }) => {
    if (exists(owner) && owner) return { ...fact, owner };
    return schema.attributes.get(fact.attribute)?.independent ? fact : [];
  });
  const links = facts.links.filter(({ relation, player }) => exists(relation) && exists(player));
  const settled = { instances, values, links };
  return instances.length === facts.instances.length && links.length === facts.links.length
    ? settled
    : settle(schema, settled);
}

/** Data for a schema that requires nothing. Facts are tried one by one, and kept if the schema accepts them. */
export function randomFacts(schema: Schema, dice: Dice): Facts {
  const concrete = [...schema.entities.values(), ...schema.relations.values()].filter(({ abstract }) => !abstract);
  const typed = concrete.flatMap((type) =>
    Array.from({ length: dice.below(3) + Number(dice.chance(0.6)) }, () => ({ id: dice.fresh("$i"), type })),
  );
  let facts: Facts = { instances: typed.map(({ id, type }) => ({ id, type: type.label })), values: [], links: [] };
  const attempt = (more: Partial<Facts>) => {
    const grown = {
      ...facts,
      values: [...facts.values, ...(more.values ?? [])],
      links: [...facts.links, ...(more.links ?? [])],
    };
    if (fits(schema, grown)) facts = grown;
  };

  function addValue(attribute: string, owner?: string): void {
    const valueType = schema.attributes.get(attribute)?.valueType;
    const value = valueType && parseLiteral(dice.pick(LITERALS[valueType]) ?? "").value;
    if (!value) return;
    const isRepeat = facts.values.some(
      (f) => f.owner === owner && f.attribute === attribute && valueKey(f.value) === valueKey(value),
    );
    if (!isRepeat) attempt({ values: [{ attribute, value, ...(owner && { owner }) }] });
  }

  function addLinks(relation: string, type: ObjectType): void {
    for (const { role } of type.kind === "relation" ? type.relates.values() : []) {
      const players = typed.filter((other) => other.type.plays.has(role.label));
      for (const player of new Set([dice.pick(players), dice.chance(0.4) ? dice.pick(players) : undefined])) {
        if (player) attempt({ links: [{ relation, role: role.label, player: player.id }] });
      }
    }
  }

  for (const { id, type } of typed) {
    for (const label of type.owns.keys()) for (const odds of [0.85, 0.3]) if (dice.chance(odds)) addValue(label, id);
    addLinks(id, type);
  }
  for (const { label, independent } of schema.attributes.values()) if (independent) addValue(label);
  return settle(schema, facts);
}

/** Without `insert`. */
export function printFacts({ instances, values, links }: Facts): string {
  return [
    ...instances.map(({ id, type }) => `${id} isa ${type};`),
    ...values.map(({ owner, attribute, value }, index) =>
      owner
        ? `${owner} has ${attribute} ${printLiteral(value)};`
        : `$v${index} isa ${attribute} ${printLiteral(value)};`,
    ),
    ...links.map(({ relation, role, player }) => `${relation} links (${unscoped(role)}: ${player});`),
  ].join("\n");
}
