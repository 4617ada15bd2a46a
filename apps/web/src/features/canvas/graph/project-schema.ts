import {
  type Cardinality,
  type Described,
  type ObjectType,
  type Owns,
  printAnnotation,
  type Relates,
  type Schema,
  type SchemaType,
} from "@typeloom/model";
import type { Card, Graph, Link, Row } from "./graph.ts";

/** A card shows this many inherited attributes before it folds them into one line. */
const INHERITED_SHOWN = 7;

/** The whole picture of a schema, attribute types included. */
export function projectSchema(schema: Schema, { allInherited = false } = {}): Graph {
  const types = [...schema.types.values()];
  return { cards: types.map((type) => cardOf(type, allInherited)), links: types.flatMap(linksOf) };
}

export function formatCardinality({ min, max }: Cardinality): string {
  return min === max ? `${min}` : `${min}..${max ?? "*"}`;
}

export function valueTypeOf(type: SchemaType): string {
  return type.kind === "attribute" ? (type.valueType ?? type.struct?.name ?? "") : "";
}

export function cardOf(type: SchemaType, allInherited: boolean): Card {
  return {
    label: type.label,
    kind: type.kind,
    abstract: type.abstract,
    supertype: type.supertype?.label,
    annotations: annotationsOf(type.declared),
    rows: type.kind === "attribute" ? valueRows(type) : [...roleRows(type), ...attributeRows(type, allInherited)],
  };
}

function valueRows(type: SchemaType & { kind: "attribute" }): Row[] {
  const detail = valueTypeOf(type);
  const annotations = type.valueConstraints.map(printAnnotation).join(" ");
  const inheritedFrom = type.declared.value ? undefined : type.supertype?.label;
  return detail === "" ? [] : [{ kind: "value", label: "value", detail, cardinality: "", annotations, inheritedFrom }];
}

function roleRows(type: ObjectType): Row[] {
  const roles = type.kind === "relation" ? [...type.relates.values()].filter((relates) => !relates.specialised) : [];
  return roles.map((relates) => ({
    ...memberRow(type, relates),
    kind: "role",
    label: relates.role.name,
    detail: relates.declared.specialises ? `as ${relates.declared.specialises}` : "",
    cardinality: formatCardinality(relates.cardinality),
  }));
}

function attributeRows(type: ObjectType, allInherited: boolean): Row[] {
  const rows = [...type.owns.values()].map((owns) => attributeRow(type, owns));
  const own = rows.filter((row) => row.inheritedFrom === undefined);
  const inherited = rows.filter((row) => row.inheritedFrom !== undefined);
  if (allInherited || inherited.length <= INHERITED_SHOWN) return [...own, ...inherited];
  const keys = inherited.filter((row) => row.mark === "key");
  const label = `${inherited.length - keys.length} more inherited`;
  return [
    ...own,
    ...keys,
    { kind: "folded", label, detail: "", cardinality: "", annotations: "", inheritedFrom: type.supertype?.label },
  ];
}

function attributeRow(type: ObjectType, owns: Owns): Row {
  const isDefault = owns.cardinality.min === 0 && owns.cardinality.max === 1;
  return {
    ...memberRow(type, owns),
    kind: "attribute",
    label: owns.attribute.label,
    detail: valueTypeOf(owns.attribute) + (owns.declared.list ? "[]" : ""),
    cardinality: isDefault || owns.key ? "" : formatCardinality(owns.cardinality),
    mark: owns.key ? "key" : owns.unique ? "unique" : undefined,
    annotations: [annotationsOf(owns.declared), ...owns.attribute.valueConstraints.map(printAnnotation)]
      .join(" ")
      .trim(),
  };
}

function memberRow(type: ObjectType, member: Owns | Relates): Pick<Row, "inheritedFrom" | "annotations"> {
  return {
    inheritedFrom: member.declaredBy === type ? undefined : member.declaredBy.label,
    annotations: annotationsOf(member.declared),
  };
}

function annotationsOf(declared: Described): string {
  return declared.annotations.map(printAnnotation).join(" ");
}

/** Only declared capabilities become links. The supertype's link speaks for the inherited ones. */
export function linksOf(type: SchemaType): Link[] {
  const { label, supertype } = type;
  const links: Link[] = supertype
    ? [{ kind: "sub", source: label, target: supertype.label, row: "", cardinality: "" }]
    : [];
  if (type.kind === "attribute") return links;
  for (const { declaredBy, role, cardinality } of type.plays.values()) {
    if (declaredBy !== type) continue;
    const shown = cardinality.min === 0 && cardinality.max === undefined ? "" : formatCardinality(cardinality);
    links.push({ kind: "role", source: role.relation.label, target: label, row: role.name, cardinality: shown });
  }
  for (const { declaredBy, attribute } of type.owns.values()) {
    if (declaredBy !== type) continue;
    links.push({ kind: "owns", source: label, target: attribute.label, row: attribute.label, cardinality: "" });
  }
  return links;
}
