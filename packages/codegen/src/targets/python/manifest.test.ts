import { expect, test } from "vitest";
import { bundleOf, fileOf, projectOf } from "../../testing/projects.ts";
import { pythonVersion } from "./manifest.ts";

const generate = (config) => bundleOf(projectOf("define entity a;", config), "python", "Ünï's Shop");

test.each([
  ["7", "7"],
  ["v1.2.3-rc.1", "1.2.3+rc.1"],
  ['3f2a / "main"', "0+3f2a.main"],
  ["", "0"],
])("version %j is %s to pip", (label, expected) => {
  expect(pythonVersion(label)).toBe(expected);
});

test("the package is named after its project, unless an option names it", () => {
  expect(fileOf(generate({}), "pyproject.toml")).toContain('name = "uni_s_shop_client"');
  expect(fileOf(generate({ python: { package: "shop_db" } }), "shop_db/schema.tql")).toBe("define entity a;");
});

test.each(["class", "pydantic", "shop_"])("a package named %s is refused", (name) => {
  expect(() => generate({ python: { package: name } })).toThrow("python.package");
});
