import { Failure } from "../support/failure.ts";
import { loadSchema } from "../support/load-schema.ts";
import { sourcesIn } from "../support/read-project.ts";
import { STANDARD_INPUT } from "../support/read-source.ts";
import type { Terminal } from "../support/terminal.ts";

/** The saved queries are the new project's, or the old one's when the new schema comes without a project. */
export async function loadBothSchemas(oldPath: string, newPath: string, terminal: Terminal) {
  if (oldPath === STANDARD_INPUT && newPath === STANDARD_INPUT) {
    throw new Failure("Only one of the two schemas can come from standard input.", 2);
  }
  const [was, now] = [await loadSchema(oldPath, terminal), await loadSchema(newPath, terminal)];
  const own = sourcesIn(now.project, "queries");
  const queries = now.project.root !== undefined || own.length > 0 ? own : sourcesIn(was.project, "queries");
  return { before: was.schema, after: now.schema, queries };
}
