import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { apiProject, apiVerdicts } from "../../testing/api-project.ts";
import { awkward } from "../../testing/awkward.ts";
import { bundleOf, corpusSchemas, fileOf, projectOf, studio } from "../../testing/projects.ts";

const read = (tree, path) => JSON.parse(fileOf(bundleOf(tree, "json-schema"), path));
const ajv = new Ajv2020({ strictRequired: false }).addSchema(read(apiProject, "schema.json"), "tasks");

test.each(apiVerdicts)("%s takes %j: %s", (model, body, isValid) => {
  expect(ajv.validate(`tasks#/$defs/${model}`, body)).toBe(isValid);
});

test.each([
  { name: "studio", tree: studio },
  { name: "awkward", tree: awkward },
  ...corpusSchemas().map(({ name, text }) => ({ name, tree: projectOf(text) })),
])("$name gives a valid schema, and components whose names and references OpenAPI accepts", ({ tree }) => {
  expect(ajv.validateSchema(read(tree, "schema.json"))).toBe(true);
  const { schemas } = read(tree, "openapi.json").components;
  expect(Object.keys(schemas).filter((name) => !/^[\w.-]+$/.test(name))).toEqual([]);
  const targets = Array.from(
    JSON.stringify(schemas).matchAll(/"#\/components\/schemas\/([^"]*)"/g),
    ([, name]) => name,
  );
  expect(targets.filter((name) => !(name in schemas))).toEqual([]);
  expect(schemas.EntityOut.discriminator.propertyName).toBe("type");
});
