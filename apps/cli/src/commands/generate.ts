import { basename, dirname, extname, resolve } from "node:path";
import { Option } from "@commander-js/extra-typings";
import type { Target } from "@typeloom/codegen";
import { examples, type RegisterCommand } from "../support/command.ts";

const TARGETS = ["typescript", "python", "json-schema", "docs"] as const satisfies readonly Target[];

/** `shop/`, `shop.tql` and `shop/schema.tql` are all named `shop`. */
function projectName(path: string): string {
  const full = resolve(path);
  const name = basename(full, extname(full));
  return name === "schema" || name === "-" ? basename(dirname(full)) : name;
}

export const generate: RegisterCommand = (program, terminal) => {
  program
    .command("generate")
    .description("write a typed client, a JSON Schema or a reference for a schema")
    .argument("<path>", "a schema file or a project folder")
    .addOption(new Option("--target <target>", "what to write").choices(TARGETS).makeOptionMandatory())
    .requiredOption("--out <folder>", "where to write it")
    .option("--name <name>", "what to name the package after, in place of the path")
    .option("--schema-version <label>", "the version to record in the bundle", "0.0.0")
    .option("--api", "add the Out, Create and Patch models, as an api section in typeloom.json does")
    .option("--force", "overwrite files that an earlier run did not write")
    .addHelpText("after", examples("typeloom generate . --target typescript --out client"))
    .action(
      async (path, { target, out, name = projectName(path), schemaVersion: version, api = false, force = false }) => {
        const { runGenerate } = await import("../support/run-generate.ts");
        const { tuneForShortRun } = await import("../support/tune-engine.ts");
        tuneForShortRun();
        await runGenerate(path, { target, out, name, version, api, force }, terminal);
      },
    );
};
