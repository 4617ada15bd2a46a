import { runtime } from "../../../generated/python-runtime.ts";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { BundleError } from "../../bundle-error.ts";
import { KEYWORDS } from "./naming.ts";

/** The name to import, which is also the name to install. */
export function packageName({ options, slug }: BundleModel): string {
  const name = options.python.package ?? `${slug.replaceAll("-", "_")}_client`;
  if (KEYWORDS.has(name) || name.endsWith("_") || Object.hasOwn(runtime.dependencies, name)) {
    throw new BundleError("python.package", `Python cannot install and import a package named ${name}`);
  }
  return name;
}

/** Any label of a version as one that pip takes. What is not a release number becomes a local version. */
export function pythonVersion(version: string): string {
  const [, release = "0", rest = ""] = /^(?:v?(\d{1,15}(?:\.\d{1,15})*)(?=$|[-+]))?(.*)$/s.exec(version) ?? [];
  const local = rest
    .slice(0, 100)
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return local ? `${release}+${local.join(".")}` : release;
}

export function printManifest(bundle: BundleModel): string {
  const dependencies = Object.entries(runtime.dependencies).map(([name, range]) => `"${name}${range}"`);
  return `[build-system]
requires = ["flit_core>=3.9,<4"]
build-backend = "flit_core.buildapi"

[project]
name = "${packageName(bundle)}"
version = "${pythonVersion(bundle.version)}"
description = "A typed TypeDB client for the ${bundle.slug} schema."
readme = "README.md"
requires-python = ">=3.11"
dependencies = [${dependencies.join(", ")}]

[tool.pyright]
pythonVersion = "3.11"
`;
}
