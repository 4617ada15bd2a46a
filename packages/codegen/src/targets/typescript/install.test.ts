import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "@typeloom/testing";
import { expect, onTestFinished, test } from "vitest";
import { runtime } from "../../../generated/typescript-runtime.ts";
import { awkward } from "../../testing/awkward.ts";
import { dependencyPath, writeFiles } from "../../testing/consumer.ts";
import { bundleOf, corpusSchemas, projectOf } from "../../testing/projects.ts";

test("bundles pack, install in an empty folder and load in plain Node", () => {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const bundles = [
    bundleOf(awkward, "typescript", "awkward"),
    ...corpusSchemas().map(({ name, text }) => bundleOf(projectOf(text), "typescript", name)),
  ];
  for (const { name, files } of bundles) writeFiles(join(folder.path, name), files);
  const app = join(folder.path, "app");
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), "{}");
  const env = { PATH: process.env.PATH, HOME: folder.path };
  const run = (command, ...args) => execFileSync(command, args, { cwd: app, env, encoding: "utf8", stdio: "pipe" });

  const tarballs = run("npm", "pack", "--silent", ...bundles.map(({ name }) => `../${name}`))
    .trim()
    .split("\n");
  // The two published dependencies come from the checkout, so that the test needs no network.
  const dependencies = Object.keys(runtime.dependencies).map(dependencyPath);
  run("npm", "install", "--offline", "--ignore-scripts", "--no-audit", "--no-fund", ...tarballs, ...dependencies);

  const script = `
    for (const name of ${JSON.stringify(bundles.map(({ name }) => name))}) await import(name + "/api");
    const client = await import("awkward-client");
    const db = client.connect({ url: "http://localhost", database: "unused" });
    console.log(JSON.stringify({
      escaped: "escaped" in client,
      version: client.schemaVersion,
      fields: [...client.schema.type("promise").attributes.keys()].slice(0, 9),
      roles: [...client.schema.type("toString_").roles.keys()],
      queries: Object.keys(db.$queries),
    }));`;
  expect(JSON.parse(run(process.execPath, "--input-type=module", "--eval", script))).toEqual({
    escaped: false,
    version: "1.2.0",
    fields: [
      expect.stringMatching(/^userId_\w+$/),
      "user_id",
      "userId",
      "class",
      "constructor_",
      "__proto___",
      "type",
      "then_",
      "OR_",
    ],
    roles: ["countryRole", "default", "toStringRole"],
    queries: ["query2024Report", "nestedConstructor"],
  });
});
