import { literalValue } from "../values/constraints.ts";
import { literal, quote, quotePattern } from "../values/literals.ts";
import type { ValueType } from "../values/value-types.ts";
import type { Described, Literal, OwnsDefinition, RelatesDefinition, ValueRules } from "./definition.ts";
import type { AttributeModel, Model, Models } from "./model.ts";

const FLAGS = ["abstract", "independent", "key", "unique", "distinct"] as const;

type Annotated = OwnsDefinition & { readonly [Flag in (typeof FLAGS)[number]]?: boolean };

/** The models as one `define` query. */
export function printModels(models: Models): string {
  const { structs = [], functions = {} } = models.definition;
  const blocks = [
    ...[...models.attributes.values()].map(printAttribute),
    ...structs,
    ...[...models.types.values()].map((model) => printType(model, models)),
    ...Object.values(functions).map((definition) => [...comments(definition), definition.text].join("\n")),
  ];
  return `${["define", ...blocks].join("\n\n")}\n`;
}

function printAttribute(attribute: AttributeModel): string {
  const { regex, range, values, ...own } = attribute.definition;
  const value = own.value ?? own.struct;
  const head = clause(`attribute ${attribute.label}`, own, attribute.valueType);
  const rules = annotations({ regex, range, values }, attribute.valueType);
  return declaration(head, [...subClause(attribute), ...(value ? [[`value ${value}${rules}`]] : [])]);
}

function printType(model: Model, models: Models): string {
  const { relates = {}, owns = {}, plays = {} } = model.definition;
  return declaration(clause(`${model.kind} ${model.label}`, model.definition), [
    ...subClause(model),
    ...Object.entries(relates).map(([name, definition]) => relatesClause(model, name, definition)),
    ...Object.entries(owns).map(([name, definition]) => {
      const attribute = models.attributes.get(name);
      return clause(`owns ${attribute?.label}${definition.list ? "[]" : ""}`, definition, attribute?.valueType);
    }),
    ...Object.entries(plays).map(([scoped, definition]) => {
      const [relationName = "", name = ""] = scoped.split(":");
      const role = declaredRole(models.types.get(relationName), name);
      return clause(`plays ${role.relation}:${role.label}`, definition);
    }),
  ]);
}

function relatesClause(model: Model, name: string, definition: RelatesDefinition): string[] {
  const suffix = definition.list ? "[]" : "";
  const as = definition.as === undefined ? "" : ` as ${declaredRole(model.supertype, definition.as).label}${suffix}`;
  return clause(`relates ${definition.label ?? name}${suffix}${as}`, definition);
}

function declaredRole(relation: Model | undefined, name: string): { relation?: string; label: string } {
  if (!relation) return { label: name };
  const definition = relation.definition.relates?.[name];
  return definition
    ? { relation: relation.label, label: definition.label ?? name }
    : declaredRole(relation.supertype, name);
}

function subClause({ supertype, definition }: Model | AttributeModel): string[][] {
  return supertype ? [clause(`sub ${supertype.label}`, definition.subAnnotations ?? {})] : [];
}

/** Each clause is its comment lines followed by its text. */
function declaration(head: readonly string[], clauses: readonly (readonly string[])[]): string {
  const indented = clauses.map((lines) => lines.map((line) => `  ${line}`).join("\n"));
  return `${[head.join("\n"), ...indented].join(",\n")};`;
}

function clause(text: string, definition: Annotated, type?: ValueType): string[] {
  const fallback = definition.default === undefined || !type ? [] : [`# @default(${spell(definition.default, type)})`];
  return [...comments(definition), ...fallback, `${text}${annotations(definition, type)}`];
}

function comments({ comment, tags = {} }: Described): string[] {
  const tagLines = Object.entries(tags).map(([name, value]) => (value === null ? `@${name}` : `@${name}(${value})`));
  return [...(comment === undefined ? [] : [comment]), ...tagLines]
    .flatMap((text) => text.split(/\r\n?|\n/))
    .map((line) => `# ${line}`.trimEnd());
}

function annotations(definition: Annotated, type: ValueType | undefined): string {
  const { card, doc, meta = {} } = definition;
  return [
    ...FLAGS.filter((flag) => definition[flag]).map((flag) => `@${flag}`),
    ...(card ? [`@card(${card[0]}..${card[1] ?? ""})`] : []),
    ...(type ? valueAnnotations(definition, type) : []),
    ...(doc === undefined ? [] : [`@doc(${quote(doc)})`]),
    ...Object.entries(meta).map(([key, value]) => `@meta(${quote(key)}, ${quote(value)})`),
  ]
    .map((annotation) => ` ${annotation}`)
    .join("");
}

function valueAnnotations({ regex, range, values }: ValueRules, type: ValueType): string[] {
  const bounds = range?.map((bound) => (bound === null ? "" : spell(bound, type)));
  return [
    ...(regex === undefined ? [] : [`@regex(${quotePattern(regex)})`]),
    ...(bounds ? [`@range(${bounds.join("..")})`] : []),
    ...(values ? [`@values(${values.map((value) => spell(value, type)).join(", ")})`] : []),
  ];
}

/** TypeDB remembers whether a bound was written `1`, `1.0` or `1.0dec`, and whether a time was written as a date. */
function spell(input: Literal, attributeType: ValueType): string {
  let type = attributeType;
  if (typeof input === "bigint") type = "integer";
  else if (type === "double" && typeof input === "string") type = "decimal";
  else if (type === "datetime" && !String(input).includes("T")) type = "date";
  return literal({ type, value: literalValue(type, input) });
}
