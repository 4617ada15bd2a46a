import { basename, dirname, extname, resolve } from "node:path";
import { Option } from "@commander-js/extra-typings";
import type { Target } from "@typeloom/codegen";
import { examples, type RegisterCommand } from "../support/command.ts";
import { Failure } from "../support/failure.ts";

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
        const { BundleError, generateBundle, parseProjectConfig } = await import("@typeloom/codegen");
        const { CONFIG_PATH, queryFiles } = await import("@typeloom/model");
        const { loadSchema } = await import("../support/load-schema.ts");
        const { countOf, failOnErrors, renderDiagnostics } = await import("../support/print-diagnostics.ts");
        const { writeBundle } = await import("../support/write-bundle.ts");

        const { project, files, schema } = await loadSchema(path, terminal);
        const configFile = project.sources.get(CONFIG_PATH);
        const { config, diagnostics } = parseProjectConfig(configFile?.text);
        if (configFile) {
          failOnErrors(
            diagnostics.map((each) => ({ ...each, file: configFile.path })),
            [configFile],
            terminal,
          );
        }

        const options = api ? { ...config, api: { ...config.api, enabled: true } } : config;
        const queries = queryFiles(project.tree);
        try {
          const bundle = generateBundle({ schema, files, queries, target, options, version, name });
          terminal.err(renderDiagnostics(bundle.warnings, queries, terminal.colors));
          writeBundle(out, bundle.files, force);
          terminal.err(`Wrote ${bundle.name} to ${out}: ${countOf(bundle.files.length, "file")}.\n`);
        } catch (error) {
          throw error instanceof BundleError ? new Failure(error.message) : error;
        }
      },
    );
};
