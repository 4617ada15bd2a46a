import { expect, test } from "vitest";
import { BundleError } from "./bundle-error.ts";
import { npmVersion } from "./targets/typescript/manifest.ts";
import { bundleOf, fileOf, projectOf, studio } from "./testing/projects.ts";

test("a bundle carries its schema and its version, and is named after its project", () => {
  const bundle = bundleOf(studio, "typescript", "Ünï's Shop/../2");
  expect(bundle.name).toBe("uni-s-shop-2-client");
  expect(fileOf(bundle, "schema.tql")).toBe(studio["schema/studio.tql"]);
  expect(JSON.parse(fileOf(bundle, "package.json"))).toMatchObject({ name: bundle.name, version: "1.2.0" });
  expect(fileOf(bundle, "README.md")).toContain(`from "${bundle.name}"`);
});

test.each([
  ["7", "7.0.0"],
  ["v1.2.3-rc.1", "1.2.3-rc.1"],
  ["007 / main", "0.0.0-v-007-main"],
])("version %j is %s to npm", (label, expected) => {
  expect(npmVersion(label)).toBe(expected);
});

test("the migration ledger is left out", () => {
  const bundle = bundleOf(projectOf("define entity person; entity typeloom-migration;"), "typescript");
  expect(bundle.files.filter(({ text }) => /typeloom-?migration/i.test(text))).toEqual([]);
});

test("a saved query that a client cannot run is left out with a warning", () => {
  const bundle = bundleOf(
    {
      ...studio,
      "queries/broken.tql": "match $x isa nothing;",
      "queries/two.tql": "match $x isa film; end; match $y isa film;",
    },
    "typescript",
  );
  expect(bundle.warnings.map(({ file }) => file)).toEqual(["queries/broken.tql", "queries/two.tql"]);
  expect(fileOf(bundle, "index.d.ts")).toContain("adults:");
  expect(fileOf(bundle, "index.d.ts")).not.toContain("broken");
});

test.each([
  [{ implicitKeys: ["handel"] }, "implicitKeys[0]"],
  [
    { api: { exclude: ["persn"] } },
    "api.exclude[0] in typeloom.json: there is no entity or relation persn. Did you mean person?",
  ],
  [{ api: { idField: "type" } }, "api.idField"],
  [{ api: { validators: { Slug: { pattern: "a", attributes: ["age"] } } } }, "api.validators.Slug.attributes"],
  [{ api: { overrides: [{ type: "film", field: "age" }] } }, "api.overrides[0].field"],
  [{ api: { overrides: [{ type: "film", field: "title", validator: "Slug" }] } }, "api.overrides[0].validator"],
  [{ api: { overrides: [{ type: "film", field: "status", default: "lost" }] } }, "api.overrides[0].default"],
  [{ api: { sync: [{ type: "film", fields: ["title", "name"] }] } }, "api.sync[0].fields"],
  [{ api: { bases: [{ type: "party", name: "Film" }] } }, "api.bases[0].name"],
  [
    { api: { bases: [{ type: "party", name: "B", extraFields: { age: { type: "string" } } }] } },
    "api.bases[0].extraFields.age",
  ],
  [
    { api: { composites: [{ name: "Any", include: ["person", "robot"] }] } },
    "api.composites[0] in typeloom.json: its types disagree",
  ],
])("%j is refused by name", (config, message) => {
  const generate = () => bundleOf({ ...studio, "typeloom.json": JSON.stringify(config) }, "typescript");
  expect(generate).toThrow(BundleError);
  expect(generate).toThrow(message);
});
