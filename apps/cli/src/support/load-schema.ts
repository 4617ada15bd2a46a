import { checkSchema, type Schema } from "@typeloom/model";
import { Failure } from "./failure.ts";
import { failOnErrors } from "./print-diagnostics.ts";
import { type Project, readProject, sourcesIn } from "./read-project.ts";
import type { Source } from "./read-source.ts";
import type { Terminal } from "./terminal.ts";

export interface LoadedSchema {
  readonly project: Project;
  readonly files: readonly Source[];
  readonly schema: Schema;
}

/** The schema at a path. If it has errors, they are printed and the command ends with exit code 1. */
export async function loadSchema(path: string, terminal: Terminal): Promise<LoadedSchema> {
  const project = await readProject(path, terminal);
  const sources = [...project.sources.values()];
  failOnErrors(
    sources.flatMap((source) => source.diagnostics),
    sources,
    terminal,
  );
  const files = sourcesIn(project, "schema");
  // Taking this for an empty schema would let `push` plan to drop every type.
  if (files.length === 0) throw new Failure(`${path} holds no schema: no file there starts with \`define\`.`);
  const { schema, diagnostics } = checkSchema(files, { smells: false });
  failOnErrors(diagnostics, files, terminal);
  return { project, files, schema };
}
