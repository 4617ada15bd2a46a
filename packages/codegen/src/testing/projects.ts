import { readdirSync, readFileSync } from "node:fs";
import { checkSchema, dataFiles, type ProjectTree, queryFiles, schemaFiles } from "@typeloom/model";
import { hasShared, readShared, repositoryPath, sharedPath } from "@typeloom/testing";
import type { Target } from "../config/options.ts";
import { parseProjectConfig } from "../config/parse-config.ts";
import { type Bundle, generateBundle } from "../generate-bundle.ts";

function readCaseProject(): ProjectTree {
  const root = repositoryPath("packages/codegen/cases/project");
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((path) => /\.(tql|json)$/.test(path));
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(`${root}/${path}`, "utf8")]));
}

/** The project that the table of cases runs on. */
export const studio = readCaseProject();

/** The arguments of `TestServer.create` for a project. */
export function contentsOf(tree: ProjectTree): [schema: string, ...data: string[]] {
  return [schemaFiles(tree)[0]?.text ?? "", ...dataFiles(tree).map(({ text }) => text)];
}

export function projectOf(schema: string, config: object = { api: {} }): ProjectTree {
  return { "schema/main.tql": schema, "typeloom.json": JSON.stringify(config) };
}

/** The TypeQL 3 schemas of the corpus, or none when it is not there. */
export function corpusSchemas(): { name: string; text: string }[] {
  const paths = hasShared ? readdirSync(sharedPath("corpus"), { recursive: true, encoding: "utf8" }) : [];
  return paths
    .filter((path) => /schema[^/]*\.tql$/.test(path))
    .sort()
    .map((path) => ({
      name: path.replace(/\W+/g, "-").replace(/-schema|-tql/g, ""),
      text: readShared("corpus", path),
    }));
}

export function bundleOf(tree: ProjectTree, target: Target, name = "studio"): Bundle {
  const files = schemaFiles(tree);
  const { schema, diagnostics } = checkSchema(files);
  const { config: options, diagnostics: faults } = parseProjectConfig(tree["typeloom.json"]);
  const error = [...diagnostics, ...faults].find(({ severity }) => severity === "error");
  if (error) throw new Error(error.message);
  return generateBundle({ schema, files, queries: queryFiles(tree), target, options, name, version: "1.2.0" });
}

export function fileOf({ files }: Bundle, path: string): string {
  const file = files.find((candidate) => candidate.path === path);
  if (!file) throw new Error(`The bundle has no ${path}`);
  return file.text;
}
