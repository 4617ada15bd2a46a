import { BundleError, generateBundle, parseProjectConfig, type Target } from "@typeloom/codegen";
import { CONFIG_PATH, queryFiles } from "@typeloom/model";
import { Failure } from "./failure.ts";
import { loadSchema } from "./load-schema.ts";
import { countOf, failOnErrors, renderDiagnostics } from "./print-diagnostics.ts";
import type { Project } from "./read-project.ts";
import type { Terminal } from "./terminal.ts";
import { writeBundle } from "./write-bundle.ts";

export interface GenerateOptions {
  readonly target: Target;
  readonly out: string;
  readonly name: string;
  readonly version: string;
  readonly api: boolean;
  readonly force: boolean;
}

/** Writes the bundle of the project at `path`, and reports the saved queries that it leaves out. */
export async function runGenerate(path: string, request: GenerateOptions, terminal: Terminal): Promise<void> {
  const { target, out, name, version, api, force } = request;
  const { project, files, schema } = await loadSchema(path, terminal);
  const config = readConfig(project, terminal);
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
}

function readConfig(project: Project, terminal: Terminal) {
  const file = project.sources.get(CONFIG_PATH);
  const { config, diagnostics } = parseProjectConfig(file?.text);
  if (file) {
    const located = diagnostics.map((diagnostic) => ({ ...diagnostic, file: file.path }));
    failOnErrors(located, [file], terminal);
  }
  return config;
}
