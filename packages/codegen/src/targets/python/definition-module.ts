import type {
  AttributeDefinition,
  DocumentShape,
  FunctionDefinition,
  Model,
  Models,
  Named,
  OwnsDefinition,
  QueryDefinition,
  RelatesDefinition,
} from "@typeloom/orm/schema";
import type { ValueType } from "@typeloom/typeql";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { forEachEntry } from "../entries.ts";
import { dict, expression, HEADER, string, tuple } from "./syntax.ts";
import { printLiteral, printRules } from "./values.ts";

type Declaration = AttributeDefinition & OwnsDefinition & RelatesDefinition;

/** The parts of a declaration that are plain data, and their keywords. */
const PLAIN: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    "label sub abstract value struct independent key unique list distinct comment tags doc meta"
      .split(" ")
      .map((name) => [name, name]),
  ),
  as: "specialises",
  implicitKey: "implicit_key",
};

const INDENT = "    ";
const PART_INDENT = INDENT.repeat(3);

/** definition.py: the schema in the declarative API. */
export function printDefinition(bundle: BundleModel): string {
  const { models } = bundle;
  const {
    attributes = {},
    entities = {},
    relations = {},
    structs = [],
    functions = {},
    queries = {},
  } = models.definition;
  const rows: Record<string, string> = Object.create(null);
  for (const model of models.types.values()) if (!model.abstract) rows[model.name] = `_m.${bundle.typeName(model)}`;
  const attribute = (declaration: Declaration, name: string) =>
    call("Attribute", keywords(declaration, models.attributes.get(name)?.valueType));
  const type = (definition: Model["definition"], name: string) => printType(definition, name, models);
  return `${HEADER}from . import models as _m
from .runtime import Attribute, Described, Entity, Function, Owns, Plays, Query, Relates, Relation, Schema

schema = Schema(
    attributes=${dict(attributes, attribute, INDENT)},
    entities=${dict(entities, type, INDENT)},
    relations=${dict(relations, type, INDENT)},
    structs=${expression(structs)},
    functions=${dict(functions, printFunction, INDENT)},
    queries=${dict(queries, printQuery, INDENT)},
    rows=${dict(rows, String, INDENT)},
)
`;
}

function call(name: string, parts: readonly string[]): string {
  return `${name}(${parts.join(", ")})`;
}

function callOnLines(name: string, parts: readonly string[]): string {
  if (parts.length === 0) return `${name}()`;
  return `${name}(\n${PART_INDENT}${parts.join(`,\n${PART_INDENT}`)},\n${INDENT}${INDENT})`;
}

function keywords(declaration: Declaration, type?: ValueType): string[] {
  const parts: string[] = [];
  forEachEntry(declaration, (value, name) => {
    if (PLAIN[name]) parts.push(`${PLAIN[name]}=${expression(value)}`);
  });
  const { card, subAnnotations, default: fallback } = declaration;
  if (card) parts.push(`card=${tuple(card.map(expression))}`);
  if (subAnnotations) parts.push(`sub_annotations=${call("Described", keywords(subAnnotations))}`);
  if (fallback !== undefined) parts.push(`default=${printLiteral(fallback, type)}`);
  parts.push(...printRules(declaration, type));
  return parts;
}

function printType(definition: Model["definition"], name: string, models: Models): string {
  const parts = keywords(definition);
  const add = (keyword: string, constructorName: string, capabilities: Named<Declaration> | undefined) => {
    const print = (declaration: Declaration, target: string) =>
      call(constructorName, keywords(declaration, models.attributes.get(target)?.valueType));
    if (capabilities) parts.push(`${keyword}=${dict(capabilities, print, PART_INDENT)}`);
  };
  add("relates", "Relates", definition.relates);
  add("owns", "Owns", definition.owns);
  add("plays", "Plays", definition.plays);
  return callOnLines(models.types.get(name)?.kind === "relation" ? "Relation" : "Entity", parts);
}

function printFunction({ text, parameters, returns, stream, ...described }: FunctionDefinition): string {
  const signature = Object.entries({ parameters, returns, stream, text }).filter(([, value]) => value !== undefined);
  return callOnLines("Function", [
    ...keywords(described),
    ...signature.map(([key, value]) => `${key}=${expression(value)}`),
  ]);
}

function printQuery({ text, writes, parameters = {}, columns, document }: QueryDefinition): string {
  const parameter = ({ variable, type }: { variable: string; type: string }) => tuple([string(variable), string(type)]);
  return callOnLines("Query", [
    `parameters=${dict(parameters, parameter)}`,
    ...(writes ? ["writes=True"] : []),
    ...(columns ? [`columns=${expression(columns)}`] : []),
    ...(document ? [`document=${printShape(document)}`] : []),
    `text=${string(text)}`,
  ]);
}

function printShape(shape: DocumentShape): string {
  if (typeof shape === "string") return string(shape);
  return "list" in shape ? `[${printShape(shape.list)}]` : dict(shape.object, printShape);
}
