import type { Schema, SourceFile } from "@typeloom/model";
import type { Diagnostic } from "@typeloom/typeql";
import { buildBundleModel } from "./bundle/bundle-model.ts";
import { type ProjectConfig, projectConfig, type Target } from "./config/options.ts";
import { docs } from "./targets/docs/index.ts";
import { jsonSchema } from "./targets/json-schema/index.ts";
import { python } from "./targets/python/index.ts";
import type { BundleTarget } from "./targets/target.ts";
import { typescript } from "./targets/typescript/index.ts";

export interface BundleRequest {
  /** Checked, and free of errors. */
  readonly schema: Schema;
  /** The files that `schema` was read from. */
  readonly files: readonly SourceFile[];
  readonly queries?: readonly SourceFile[];
  readonly target: Target;
  readonly options?: ProjectConfig;
  /** Any label, such as `7` or `1.2.0`. */
  readonly version?: string;
  /** The project's name, which the package is named after unless the options name it. */
  readonly name?: string;
}

export interface Bundle {
  /** Safe as a file name. */
  readonly name: string;
  /** Sorted by their relative paths. */
  readonly files: readonly SourceFile[];
  /** One for each saved query that was left out. */
  readonly warnings: readonly Diagnostic[];
}

const targets: Readonly<Record<Target, BundleTarget>> = { typescript, python, "json-schema": jsonSchema, docs };

/** The same request always gives the same files. Throws a BundleError when an option does not fit the schema. */
export function generateBundle(request: BundleRequest): Bundle {
  const {
    schema,
    files,
    queries = [],
    options = projectConfig.parse({}),
    version = "0.0.0",
    name = "schema",
  } = request;
  const target = targets[request.target];
  const bundle = buildBundleModel({ schema, files, queries, options, version, name }, target.naming);
  return {
    name: target.packageName(bundle).replace("@", "").replace("/", "-"),
    files: Object.entries(target.print(bundle))
      .map(([path, text]) => ({ path, text }))
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
    warnings: bundle.warnings,
  };
}
