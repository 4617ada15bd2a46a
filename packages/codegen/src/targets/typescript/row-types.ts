import { type AttributeField, concreteTypes, type Field, family, isMany, type Model } from "@typeloom/orm/schema";
import type { ValueType } from "@typeloom/typeql";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { arrayOf, docComment, expression, property, string, union } from "./syntax.ts";

export const VALUE_TYPES: Readonly<Record<ValueType, string>> = {
  boolean: "boolean",
  integer: "bigint",
  double: "number",
  decimal: "string",
  string: "string",
  date: "orm.Temporal.PlainDate",
  datetime: "orm.Temporal.PlainDateTime",
  "datetime-tz": "orm.Temporal.ZonedDateTime",
  duration: "orm.Temporal.Duration",
};

/** The interface of a concrete type's rows, and the union of its family's where that has a name of its own. */
export function printRowTypes(model: Model, bundle: BundleModel): string {
  const name = bundle.typeName(model);
  const familyName = bundle.familyName(model);
  const members = () => union(concreteTypes(model).map(bundle.typeName));
  if (model.abstract) return `${docComment(model.doc)}export type ${name} = ${members()};\n\n`;

  let text = `${docComment(model.doc)}export interface ${name} {\n  readonly iid: string;\n  readonly $type: ${string(model.label)};\n`;
  for (const field of model.attributes.values()) {
    if (!field.abstract) text += member(field, listedValues(field) ?? VALUE_TYPES[field.valueType]);
  }
  for (const field of model.roles.values()) {
    if (!field.abstract) text += member(field, playerRows(field.accepts, bundle));
  }
  return `${text}}\n\n${familyName === name ? "" : `export type ${familyName} = ${members()};\n\n`}`;
}

function member(field: Field, item: string): string {
  return `${docComment(field.doc, "  ")}  ${property(field.name)}: ${held(field, item)};\n`;
}

export function held(field: Field, item: string): string {
  if (isMany(field)) return arrayOf(item);
  if (item === "never") return "null";
  return field.min > 0 ? item : `${item} | null`;
}

/** `@values` as a union of literal types, for the value types that have them. */
export function listedValues({ valueType, rules }: Pick<AttributeField, "valueType" | "rules">): string | undefined {
  const values = rules.find((rule) => rule.values)?.values;
  if (!values) return undefined;
  if (valueType === "integer") return union(values.map((value) => `${value}n`));
  if (valueType === "double") return union(values.map((value) => String(Number.parseFloat(String(value)))));
  return valueType === "string" || valueType === "boolean"
    ? union(values.map((value) => expression(value)))
    : undefined;
}

export function playerRows(players: readonly Model[], bundle: BundleModel): string {
  return union(
    players.map((player) => {
      if (player.kind === "entity") return bundle.familyName(player);
      const roles = family(player).flatMap((relation) => [...relation.roles.keys()]);
      return `orm.Without<${bundle.familyName(player)}, ${union(roles.map(string))}>`;
    }),
  );
}
