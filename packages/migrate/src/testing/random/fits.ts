import {
  type AttributeType,
  type Constraint,
  isValueAnnotation,
  type ObjectType,
  type RoleType,
  type Schema,
  satisfies,
} from "@typeloom/model";
import { castValue, parseLiteral, type Value, valueKey } from "@typeloom/typeql";
import { lineage } from "../../compare/hierarchy.ts";
import type { Facts } from "../facts.ts";

type Capabilities = ReadonlyMap<string, { readonly constraints: readonly Constraint<AttributeType | RoleType>[] }>;

const isUnder = (type: AttributeType | RoleType | ObjectType | undefined, label: string) =>
  type !== undefined && lineage(type).some((above) => above.label === label);

function meetsCardinalities(capabilities: Capabilities, used: readonly (AttributeType | RoleType | undefined)[]) {
  return [...capabilities.values()]
    .flatMap(({ constraints }) => constraints)
    .every(({ annotation, target }) => {
      const count = used.filter((one) => isUnder(one, target.label)).length;
      return annotation.name !== "card" || (count >= annotation.min && count <= (annotation.max ?? Infinity));
    });
}

/** Whether every owner of an attribute could be given this literal. */
export function suits(schema: Schema, label: string, literal: string): boolean {
  const [attribute, written] = [schema.attributes.get(label), parseLiteral(literal).value];
  const value = written && attribute?.valueType && castValue(written, attribute.valueType);
  const constraints = attribute?.owners.flatMap(({ owns }) => owns.get(label)?.valueConstraints ?? []) ?? [];
  return value !== undefined && constraints.every((constraint) => satisfies(value, constraint));
}

/** Whether a schema accepts the data, judged fact by fact rather than by comparing schemas. */
export function fits(schema: Schema, { instances, values, links }: Facts): boolean {
  const typeOf = (id: string | undefined) => schema.types.get(instances.find((one) => one.id === id)?.type ?? "");
  const allows = (attribute: AttributeType | undefined, value: Value) =>
    attribute?.valueType === value.type &&
    !attribute.abstract &&
    attribute.valueConstraints.every((c) => satisfies(value, c));

  function instanceFits(id: string, type: ObjectType): boolean {
    const owned = values.filter(({ owner }) => owner === id);
    const roles = (end: "relation" | "player") =>
      links.filter((link) => link[end] === id).map(({ role }) => schema.roles.get(role));
    const ownedFit = owned.every((fact) =>
      type.owns.get(fact.attribute)?.constraints.every(({ annotation, declaredBy, target }) => {
        if (annotation.name !== "unique") return !isValueAnnotation(annotation) || satisfies(fact.value, annotation);
        return !values.some(
          (other) =>
            other !== fact &&
            valueKey(other.value) === valueKey(fact.value) &&
            isUnder(schema.attributes.get(other.attribute), target.label) &&
            isUnder(typeOf(other.owner), declaredBy.label),
        );
      }),
    );
    const relatesFit =
      type.kind === "entity" ||
      (meetsCardinalities(type.relates, roles("relation")) &&
        roles("relation").every((role) => !type.relates.get(role?.name ?? "")?.abstract));
    const attributes = owned.map(({ attribute }) => schema.attributes.get(attribute));
    return (
      ownedFit &&
      relatesFit &&
      meetsCardinalities(type.owns, attributes) &&
      meetsCardinalities(type.plays, roles("player"))
    );
  }

  return (
    values.every(({ attribute, value }) => allows(schema.attributes.get(attribute), value)) &&
    instances.every(({ id }) => {
      const type = typeOf(id);
      return type !== undefined && type.kind !== "attribute" && !type.abstract && instanceFits(id, type);
    })
  );
}
