import { concreteTypes, family, isA, lineage, type Model, RESERVED_NAMES } from "@typeloom/orm/schema";
import type { BundleModel } from "../bundle/bundle-model.ts";
import { assignNames, camelCase, snakeCase } from "../bundle/naming.ts";
import { BundleError } from "../bundle-error.ts";
import { type ApiOptions, VARIANTS, type Variant } from "../config/options.ts";
import { type ApiModels, type ApiObject, type ApiUnion, SUFFIXES } from "./api-model.ts";
import { checkApiOptions } from "./check-options.ts";
import { compositeObject, serialise, syncedKeys } from "./composites.ts";
import { applyOverrides, extraFields, type FieldContext, idField, schemaFields, tagField } from "./fields.ts";

const CASES = { camel: camelCase, snake: snakeCase, label: (label: string) => label };

/** The Out, Create and Patch models of a bundle, shaped by the `api` options. */
export function buildApiModels(bundle: BundleModel): ApiModels {
  const {
    models,
    options: { api: options },
  } = bundle;
  checkApiOptions(options, models);
  const renamed = jsonKeys(bundle);
  const context: FieldContext = { options, models, keyOf: (name) => renamed.get(name) ?? name };
  const excluded = new Set(options.exclude.flatMap((label) => models.typesByLabel.get(label) ?? []).flatMap(family));
  const types = [...models.types.values()].filter((model) => !excluded.has(model));

  const objects: ApiObject[] = [];
  const unions: ApiUnion[] = [];
  for (const variant of VARIANTS) {
    const suffix = SUFFIXES[variant];
    const bases = baseObjects(variant, context);
    const wanted = types.filter(({ kind }) => kind === "entity" || variant !== "out" || options.relationOutput);
    const byType = new Map<Model, ApiObject>();
    for (const model of wanted) {
      if (!model.abstract)
        byType.set(model, typeObject(`${bundle.typeName(model)}${suffix}`, model, variant, bases, context));
    }
    const composites = options.composites.flatMap((composite, index) =>
      composite.variants.includes(variant)
        ? [compositeObject(composite, `api.composites[${index}]`, variant, context)]
        : [],
    );
    for (const object of [...bases.values(), ...byType.values(), ...composites]) objects.push(object);

    const union = (name: string, members: readonly Model[], doc?: string) =>
      unions.push({
        name: `${name}${suffix}`,
        variant,
        doc,
        members: members.flatMap((model) => byType.get(model) ?? []),
      });
    for (const model of wanted) {
      const name = bundle.familyName(model);
      if (model.abstract || name !== bundle.typeName(model)) union(name, concreteTypes(model), model.doc);
    }
    union(
      options.entityUnion,
      wanted.filter(({ kind }) => kind === "entity"),
    );
    if (variant !== "out" || options.relationOutput)
      union(
        options.relationUnion,
        wanted.filter(({ kind }) => kind === "relation"),
      );
  }

  const validators = Object.entries(options.validators).map(([name, { pattern }]) => ({ name, pattern }));
  requireDistinctNames([...validators, ...objects, ...unions], options);
  return { idField: options.idField, typeField: options.typeField, renamed, validators, objects, unions };
}

/** An attribute that would have the key of the id or the type gets a trailing underscore. */
function jsonKeys({ models, options: { api } }: BundleModel): Map<string, string> {
  const stems = new Map<string, string>();
  for (const { name, label } of models.attributes.values()) stems.set(name, label);
  for (const relation of models.types.values()) {
    for (const { name, label } of relation.roles.values()) {
      const yields =
        name !== models.attributesByLabel.get(label)?.name && /[Rr]ole$/.test(name) && !/role$/i.test(label);
      stems.set(name, yields ? `${label}-role` : label);
    }
  }
  const reserved = new Set([...RESERVED_NAMES, api.idField, api.typeField]);
  const keyOf = assignNames(stems.values(), { convert: CASES[api.case], reserved });
  return new Map([...stems].map(([name, stem]) => [name, keyOf(stem)] as const).filter(([name, key]) => name !== key));
}

function baseObjects(variant: Variant, context: FieldContext): Map<Model, ApiObject> {
  const { options, models } = context;
  const bases = new Map<Model, ApiObject>();
  for (const [index, base] of options.bases.entries()) {
    const model = models.typesByLabel.get(base.type);
    if (!model) continue;
    if (bases.has(model)) throw new BundleError(`api.bases[${index}].type`, `${base.type} has a base already`);
    const shared = schemaFields(model, variant, context).filter(
      ({ label = "" }) => base.fields?.includes(label) ?? true,
    );
    const extras = extraFields(base.extraFields, variant, `api.bases[${index}]`);
    const taken = family(model).flatMap((member) => schemaFields(member, variant, context).map(({ name }) => name));
    const clash = extras.find(({ name }) => [options.idField, options.typeField, ...taken].includes(name));
    if (clash) throw new BundleError(`api.bases[${index}].extraFields.${clash.name}`, "the schema has such a field");
    const id = variant === "out" ? [idField(options.idField)] : [];
    const fields = [...id, ...applyOverrides([...shared, ...extras], model, variant, context)];
    bases.set(model, { name: `${base.name}${SUFFIXES[variant]}`, variant, doc: model.doc, fields, sync: [] });
  }
  return bases;
}

function typeObject(
  name: string,
  model: Model,
  variant: Variant,
  bases: ReadonlyMap<Model, ApiObject>,
  context: FieldContext,
): ApiObject {
  const { options, models } = context;
  const ancestor = bases.size > 0 ? lineage(model).find((each) => bases.has(each)) : undefined;
  const base = ancestor && bases.get(ancestor);
  const baseOptions = options.bases.find(({ type }) => type === ancestor?.label);
  const extras = baseOptions ? extraFields(baseOptions.extraFields, variant, "") : [];
  const own = [
    ...(variant === "out" ? [idField(options.idField)] : []),
    tagField(options.typeField, [model.label], variant),
    ...applyOverrides([...schemaFields(model, variant, context), ...extras], model, variant, context),
  ];
  const fields = base
    ? own.map((field) => base.fields.find((other) => serialise(other) === serialise(field)) ?? field)
    : own;
  const pairs = options.sync.filter(({ type }) => isA(model, models.typesByLabel.get(type) ?? model));
  const sync = syncedKeys(
    pairs.map(({ fields }) => fields),
    fields,
    variant,
  );
  return { name, variant, doc: model.doc, label: model.label, fields, base, sync };
}

function requireDistinctNames(declared: readonly { readonly name: string }[], options: ApiOptions): void {
  const seen = new Set<string>();
  for (const { name } of declared) {
    if (seen.has(name)) throw new BundleError(optionNaming(name, options), `another model is named ${name}`);
    seen.add(name);
  }
}

function optionNaming(name: string, options: ApiOptions): string {
  const stem = name.replace(/(Out|Create|Patch)$/, "");
  if (Object.hasOwn(options.validators, name)) return `api.validators.${name}`;
  for (const list of ["composites", "bases"] as const) {
    const index = options[list].findIndex((each) => each.name === stem);
    if (index >= 0) return `api.${list}[${index}].name`;
  }
  return stem === options.entityUnion ? "api.entityUnion" : "api.relationUnion";
}
