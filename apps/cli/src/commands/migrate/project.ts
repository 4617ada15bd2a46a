import { Option } from "@commander-js/extra-typings";
import { Failure } from "../../support/failure.ts";
import type { Terminal } from "../../support/terminal.ts";

export const projectOption = () => new Option("--project <folder>", "the project's folder").default(".");

/** The schema is not checked here: a database can be rolled back or inspected while the schema is being edited. */
export async function loadMigrations(folder: string, terminal: Terminal) {
  const [{ readProject, sourcesIn }, { failOnErrors }] = await Promise.all([
    import("../../support/read-project.ts"),
    import("../../support/print-diagnostics.ts"),
  ]);
  const project = await readProject(folder, terminal);
  if (project.root === undefined) throw notAProject(folder);
  const migrations = sourcesIn(project, "migrations");
  failOnErrors(
    migrations.flatMap(({ diagnostics }) => diagnostics),
    migrations,
    terminal,
  );
  return { migrations, queries: sourcesIn(project, "queries") };
}

function notAProject(folder: string): Failure {
  return new Failure(`${folder} is not a project: it has no schema/ folder. Give one with --project.`, 2);
}

export function requireSome<File>(migrations: readonly File[], folder: string): void {
  if (migrations.length > 0) return;
  throw new Failure(`${folder} has no migrations. Write the first with \`typeloom migrate new\`.`);
}
