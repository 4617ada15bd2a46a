import { family, type Model, type Models } from "@typeloom/orm/schema";
import { closest } from "@typeloom/typeql";
import { BundleError } from "../bundle-error.ts";
import type { ApiOptions, ExtraField } from "../config/options.ts";

/** Throws a BundleError for the first option that names something the schema, or the options, do not have. */
export function checkApiOptions(options: ApiOptions, models: Models): void {
  const need = (what: string, name: string, known: Iterable<string>, option: string): void => {
    const names = [...known];
    if (names.includes(name)) return;
    const meant = closest(name, names);
    throw new BundleError(`api.${option}`, `there is no ${what} ${name}${meant ? `. Did you mean ${meant}?` : ""}`);
  };
  const type = (label: string, option: string): Model[] => {
    need("entity or relation", label, models.typesByLabel.keys(), option);
    const model = models.typesByLabel.get(label);
    return model ? [model] : [];
  };
  const fieldsOf = (types: readonly Model[]) =>
    types
      .flatMap((model) => [...model.attributes.values(), ...model.roles.values()])
      .filter(({ abstract }) => !abstract)
      .map(({ label }) => label);
  const validator = (name: string | undefined, option: string) =>
    name !== undefined && need("validator", name, Object.keys(options.validators), `${option}.validator`);
  const extras = (fields: Readonly<Record<string, ExtraField>>, option: string): string[] => {
    for (const [name, field] of Object.entries(fields)) validator(field.validator, `${option}.extraFields.${name}`);
    return Object.keys(fields);
  };

  if (options.idField === options.typeField) throw new BundleError("api.idField", "it is the same as api.typeField");
  for (const [index, label] of options.exclude.entries()) type(label, `exclude[${index}]`);
  for (const [name, { attributes }] of Object.entries(options.validators)) {
    const texts = [...models.attributes.values()]
      .filter(({ valueType }) => valueType === "string")
      .map(({ label }) => label);
    for (const label of attributes) need("string attribute", label, texts, `validators.${name}.attributes`);
  }
  const baseExtras = options.bases.flatMap((base, index) => {
    const known = fieldsOf(type(base.type, `bases[${index}].type`));
    for (const label of base.fields ?? []) need(`field of ${base.type} named`, label, known, `bases[${index}].fields`);
    return extras(base.extraFields, `bases[${index}]`);
  });
  const reachable = (label: string, option: string) => [
    ...fieldsOf(type(label, option).flatMap(family)),
    ...baseExtras,
  ];
  for (const [index, override] of options.overrides.entries()) {
    const known = reachable(override.type, `overrides[${index}].type`);
    need(`field of ${override.type} named`, override.field, known, `overrides[${index}].field`);
    validator(override.validator, `overrides[${index}]`);
  }
  for (const [index, sync] of options.sync.entries()) {
    const known = reachable(sync.type, `sync[${index}].type`);
    for (const label of sync.fields) need(`field of ${sync.type} named`, label, known, `sync[${index}].fields`);
  }
  for (const [index, composite] of options.composites.entries()) {
    const at = `composites[${index}]`;
    const roots = composite.base === undefined ? [] : type(composite.base, `${at}.base`);
    const included = (composite.include ?? []).flatMap((label) => type(label, `${at}.include`));
    for (const label of composite.exclude) type(label, `${at}.exclude`);
    const known = [...fieldsOf([...roots, ...included].flatMap(family)), ...extras(composite.extraFields, at)];
    for (const label of composite.sync.flat()) need("field", label, known, `${at}.sync`);
  }
}
