import { printSchema, type Schema, type SourceFile, withoutTypes } from "@typeloom/model";
import { concreteTypes, type Model, type Models, resolveModels } from "@typeloom/orm/schema";
import type { Diagnostic } from "@typeloom/typeql";
import { BundleError } from "../bundle-error.ts";
import type { ProjectConfig } from "../config/options.ts";
import { defineTypes } from "./definition.ts";
import { defineFunctions } from "./functions.ts";
import { nameMembers } from "./members.ts";
import { assignNames, type Naming, toLabel } from "./naming.ts";
import { readQueries, type SavedQuery } from "./queries.ts";
import { type ResultType, referenceType } from "./result-type.ts";

/** The types of the migration ledger, which a schema read from a database may have. */
const LEDGER_PREFIX = "typeloom-";

export interface BundleSource {
  readonly schema: Schema;
  readonly files: readonly SourceFile[];
  readonly queries: readonly SourceFile[];
  readonly options: ProjectConfig;
  readonly version: string;
  readonly name: string;
}

/** A function or a saved query, as a method. */
export interface Routine {
  readonly name: string;
  readonly doc: string | undefined;
  readonly parameters: readonly { readonly name: string; readonly type: ResultType }[];
  /** Of the whole call. */
  readonly result: ResultType;
  /** Takes an order, an offset and a limit. */
  readonly stream: boolean;
}

/** Everything that a target prints, with the names that its language uses. */
export interface BundleModel {
  /** The project's name, as lower-case ASCII words with hyphens. */
  readonly slug: string;
  readonly version: string;
  readonly options: ProjectConfig;
  readonly schemaText: string;
  /** `models.definition` is the schema in the declarative API. */
  readonly models: Models;
  readonly functions: readonly Routine[];
  readonly queries: readonly Routine[];
  readonly warnings: readonly Diagnostic[];
  /** The name of a concrete type's rows, or of the union of an abstract type's. */
  typeName(model: Model): string;
  /** The name of what reading the type gives. It is `Any…` for a concrete type that has subtypes. */
  familyName(model: Model): string;
}

export function buildBundleModel(source: BundleSource, naming: Naming): BundleModel {
  const { options, files, version } = source;
  const isLedger = (label: string) => label.startsWith(LEDGER_PREFIX);
  const hasLedger = [...source.schema.types.keys()].some(isLedger);
  const schema = hasLedger ? withoutTypes(source.schema, isLedger) : source.schema;
  const stray = options.implicitKeys.findIndex((label) => !schema.attributes.has(label));
  if (stray >= 0)
    throw new BundleError(`implicitKeys[${stray}]`, `there is no attribute ${options.implicitKeys[stray]}`);

  const names = nameMembers(schema, naming.member);
  const { queries, warnings } = readQueries(source.queries, { schema, names, naming });
  const models = resolveModels({
    ...defineTypes({ schema, names, implicitKeys: new Set(options.implicitKeys) }),
    functions: defineFunctions(schema, names, naming),
    queries: Object.fromEntries(queries.map(({ name, definition }) => [name, definition])),
  });
  const [onlyFile] = files.length === 1 && !hasLedger ? files : [];
  return {
    slug: slugOf(source.name),
    version,
    options,
    schemaText: onlyFile?.text ?? printSchema(schema),
    models,
    functions: functionsOf(models),
    queries: queries.map((query) => routineOf(query, models)),
    warnings,
    ...nameTypes(models, naming),
  };
}

function slugOf(name: string): string {
  const words =
    name
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .slice(0, 100)
      .match(/[a-z0-9]+/g) ?? [];
  return toLabel(words.join("-"), "schema");
}

function nameTypes(models: Models, { type: style }: Naming): Pick<BundleModel, "typeName" | "familyName"> {
  // No label holds a space, so a union never takes the place of a type.
  const familyKey = (model: Model) =>
    !model.abstract && model.subtypes.length > 0 && concreteTypes(model).length > 1
      ? `any ${model.label}`
      : model.label;
  const keys = [...models.typesByLabel.keys(), ...Array.from(models.types.values(), familyKey)];
  const nameOf = assignNames(keys, { ...style, convert: (key) => style.convert(key.replace(" ", "-")) });
  return { typeName: (model) => nameOf(model.label), familyName: (model) => nameOf(familyKey(model)) };
}

function functionsOf(models: Models): Routine[] {
  return Object.entries(models.definition.functions ?? {}).flatMap(([name, definition]): Routine[] => {
    const { parameters = {}, returns, stream = false, comment, doc } = definition;
    if (!returns) return [];
    const items = returns.map((reference) => referenceType(models, reference));
    const answer: ResultType = items.length === 1 && items[0] ? items[0] : { kind: "tuple", items };
    const result: ResultType =
      stream || answer.kind !== "optional" ? { kind: stream ? "list" : "optional", of: answer } : answer;
    const named = Object.entries(parameters).map(([name, type]) => ({ name, type: referenceType(models, type) }));
    return [{ name, doc: comment ?? doc, parameters: named, result, stream }];
  });
}

function routineOf({ name, doc, definition, result }: SavedQuery, models: Models): Routine {
  const parameters = Object.entries(definition.parameters ?? {}).map(([name, { type }]) => ({
    name,
    type: referenceType(models, type),
  }));
  return { name, doc, parameters, result: { kind: "list", of: result }, stream: false };
}
