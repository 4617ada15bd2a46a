import type { Schema } from "@typeloom/model";
import { parseLiteral } from "@typeloom/typeql";
import { lineage } from "../../compare/hierarchy.ts";
import { convertValue } from "../../values/convert.ts";
import type { Facts } from "../facts.ts";
import { settle } from "./data.ts";
import { lineOf, roleIn, roleLabel, rolesIn, typeIn, type World } from "./world.ts";

/** What the edits leave of the data, followed by ids. A value that cannot convert stays as it is, and does not fit. */
export function expectedFacts(before: World, after: World, schema: Schema, facts: Facts): Facts {
  const successor = (label: string) => typeIn(after, before.types.find((type) => type.label === label)?.id);
  const instances = facts.instances.flatMap(({ id, type }) => {
    const label = successor(type)?.label;
    return label ? { id, type: label } : [];
  });
  const objectOf = (id: string | undefined) => {
    const type = schema.types.get(instances.find((instance) => instance.id === id)?.type ?? "");
    return type?.kind === "attribute" ? undefined : type;
  };

  const values = facts.values.flatMap(({ owner, attribute: was, value }) => {
    const attribute = schema.attributes.get(successor(was)?.label ?? "");
    if (!attribute) return [];
    const fact = {
      attribute: attribute.label,
      value: (attribute.valueType && convertValue(value, attribute.valueType)) ?? value,
    };
    return owner && objectOf(owner)?.owns.has(attribute.label) ? { ...fact, owner } : fact;
  });

  const links = facts.links.flatMap((link) => {
    const was = rolesIn(before).find(({ role }) => roleLabel(before, role.id) === link.role)?.role;
    const [old, relation] = [facts.instances.find(({ id }) => id === link.relation), objectOf(link.relation)];
    const [former, type] = [before, after].map((world, at) =>
      world.types.find(({ label }) => label === (at ? relation?.label : old?.type)),
    );
    const had = (former ? lineOf(before, former) : []).flatMap(({ roles }) => roles.map(({ id }) => id));
    const roles = (type ? lineOf(after, type) : []).flatMap((above) => above.roles);
    const namesake = roles.find(({ id, name }) => name === was?.name && !had.includes(id));
    const role = roleLabel(after, (roles.find(({ id }) => id === was?.id) ?? namesake)?.id ?? "");
    return role && objectOf(link.player)?.plays.has(role) ? { ...link, role } : [];
  });

  const defaults = instances.flatMap(({ id }) =>
    [...(objectOf(id)?.owns.values() ?? [])].flatMap(({ attribute, cardinality }) => {
      const value = parseLiteral(after.types.find(({ label }) => label === attribute.label)?.fill ?? "").value;
      const has = values.some((fact) => {
        const held = schema.attributes.get(fact.attribute);
        return "owner" in fact && fact.owner === id && held && lineage(held).includes(attribute);
      });
      return value && cardinality.min > 0 && !has ? { attribute: attribute.label, value, owner: id } : [];
    }),
  );
  return settle(schema, { instances, values: [...values, ...defaults], links });
}

/** Some reuses of a name cannot be told from a stale note, or from no change at all. */
export function isAmbiguous(before: World, after: World): boolean {
  const types = after.types.some(({ id, label, kind }) => {
    const holder = before.types.find((type) => type.label === label && type.id !== id && type.kind === kind);
    const former = typeIn(before, id);
    if (!holder) return false;
    if (typeIn(after, holder.id)) return false;
    return !former || after.types.some((type) => type.label === former.label);
  });
  const roles = rolesIn(after).some(({ relation, role }) => {
    const was = roleIn(before, role.id)?.role.name;
    const reuses = (name: string | undefined) =>
      rolesIn(before).filter((old) => old.role.name === name && old.role.id !== role.id);
    const isRenamed = was !== undefined && was !== role.name;
    const isSwapped = (id: string) => roleIn(after, id)?.relation.id === roleIn(before, id)?.relation.id;
    const isSteady =
      isSwapped(role.id) && lineOf(after, relation).every(({ id, parent }) => typeIn(before, id)?.parent === parent);
    return (
      isRenamed && (reuses(was).length > 0 || reuses(role.name).some((old) => !isSteady || !isSwapped(old.role.id)))
    );
  });
  return types || roles;
}
