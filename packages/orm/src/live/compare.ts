import { isMany } from "../schema/cardinality.ts";
import type { Literal } from "../schema/definition.ts";
import { concreteTypes } from "../schema/hierarchy.ts";
import type { AttributeField, Field, Model, Models, RoleField } from "../schema/model.ts";
import { quote } from "../values/literals.ts";
import { functionSignature, type LiveSchema } from "./read.ts";

export interface Mismatch {
  /** Such as `book` or `book owns title`. */
  readonly subject: string;
  readonly message: string;
}

/**
 * What would make a call fail or a type untrue. Additions that the client never meets, such as a new optional
 * attribute or an unrelated type, are no mismatch, so an older client can run against a newer schema.
 */
export function compareModels(models: Models, live: LiveSchema): Mismatch[] {
  const types = [...models.types.values()].flatMap((model) => {
    const actual = live.models.typesByLabel.get(model.label);
    if (actual?.kind === model.kind) return compareType(model, actual, models);
    return [{ subject: model.label, message: `the database has no such ${model.kind}` }];
  });
  const functions = Object.entries(models.definition.functions ?? {}).flatMap(([name, { label = name, text }]) => {
    const actual = live.signatures.get(label);
    if (actual === functionSignature(text)) return [];
    return [{ subject: `fun ${label}`, message: actual ? `it is now ${actual}` : "the database has no such function" }];
  });
  return [...types, ...functions];
}

function compareType(model: Model, actual: Model, models: Models): Mismatch[] {
  const strangers = (types: readonly Model[]) => types.filter(({ label }) => !models.typesByLabel.has(label));
  const messages = [
    ...(actual.abstract && !model.abstract ? ["it is abstract now"] : []),
    ...(model.supertype && actual.supertype?.label !== model.supertype.label
      ? [`it is no longer a direct subtype of ${model.supertype.label}`]
      : []),
    ...strangers(actual.subtypes)
      .flatMap(concreteTypes)
      .map(({ label }) => `reading it may give a ${label}, which these models lack`),
  ];
  return [
    ...messages.map((message) => ({ subject: model.label, message })),
    ...compareFields(`${model.label} owns`, model.attributes, actual.attributes, compareAttribute),
    ...compareFields(`${model.label} relates`, model.roles, actual.roles, comparePlayers),
  ];
}

function compareFields<F extends Field>(
  prefix: string,
  expected: ReadonlyMap<string, F>,
  actual: ReadonlyMap<string, F>,
  compare: (expected: F, actual: F) => string[],
): Mismatch[] {
  const remaining = new Map([...actual.values()].map((field) => [field.label, field]));
  const mismatches = [...expected.values()].flatMap((field) => {
    const live = remaining.get(field.label);
    remaining.delete(field.label);
    const messages = live
      ? [...compareCounts(field, live), ...compare(field, live)]
      : ["the database does not have it"];
    return messages.map((message) => ({ subject: `${prefix} ${field.label}`, message }));
  });
  const added = [...remaining.values()].filter(({ min }) => min > 0);
  const message = "the database requires it, and these models lack it";
  return [...mismatches, ...added.map(({ label }) => ({ subject: `${prefix} ${label}`, message }))];
}

function compareCounts(expected: Field & { implicitKey?: boolean }, actual: Field): string[] {
  const isLooser = (actual.min === 0 && expected.min > 0) || (isMany(actual) && !isMany(expected));
  const isTighter = actual.min > expected.min || actual.max < expected.max;
  if (actual.abstract && !expected.abstract) return ["it is abstract now"];
  if (expected.implicitKey || (!isLooser && !isTighter)) return [];
  const card = ({ min, max }: Field) => `${min}..${Number.isFinite(max) ? max : ""}`;
  return [`its cardinality is ${card(actual)}, and ${card(expected)} in these models`];
}

function compareAttribute(expected: AttributeField, actual: AttributeField): string[] {
  if (actual.valueType !== expected.valueType) return [`its values are of type ${actual.valueType} now`];
  const messages = expected.unique && !expected.implicitKey && !actual.unique ? ["it is no longer unique"] : [];
  if (expected.valueType !== "string") return messages;
  const [known, allowed] = [expected, actual].map(({ rules }) => rules.find(({ values }) => values)?.values);
  const isAllowed = (value: Literal) => spellings(String(value)).some((text) => allowed?.includes(text));
  if (known?.length === allowed?.length && (known ?? []).every(isAllowed)) return messages;
  return [...messages, `it allows ${allowed ? `"${allowed.join('", "')}"` : "any value"} now`];
}

/** A string between its quotes: as TypeQL has it, and as TypeDB prints it, with only its quotes escaped. */
function spellings(text: string): string[] {
  return [quote(text).slice(1, -1), text.replaceAll('"', '\\"')];
}

function comparePlayers(expected: RoleField, actual: RoleField): string[] {
  const labels = ({ accepts }: RoleField) => new Set(accepts.flatMap(concreteTypes).map(({ label }) => label));
  const [known, allowed] = [labels(expected), labels(actual)];
  return [
    ...[...known].filter((label) => !allowed.has(label)).map((label) => `${label} no longer plays it`),
    ...[...allowed].filter((label) => !known.has(label)).map((label) => `${label} plays it now`),
  ];
}
