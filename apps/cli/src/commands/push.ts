import { withRunOptions } from "../database/run-flags.ts";
import { examples, type RegisterCommand } from "../support/command.ts";

export const push: RegisterCommand = (program, terminal) => {
  withRunOptions(
    program
      .command("push")
      .description("bring a database to this schema, with its data in place")
      .argument("<path>", "a schema file or a project folder; a project's migration files are run as written"),
  )
    .addHelpText(
      "after",
      examples(
        "typeloom push . --url http://localhost:8000 --database shop",
        "typeloom push schema.tql --database shop --dry-run",
        "typeloom push . --database shop --allow deletes-data",
      ),
    )
    .action(async (path, flags) => {
      const [{ executeRun }, { loadSchema }, { sourcesIn }] = await Promise.all([
        import("../database/execute-run.ts"),
        import("../support/load-schema.ts"),
        import("../support/read-project.ts"),
      ]);
      const { project, files: schema } = await loadSchema(path, terminal);
      const migrations = sourcesIn(project, "migrations");
      const target =
        migrations.length > 0 ? ({ kind: "up", migrations, schema } as const) : ({ kind: "schema", schema } as const);
      await executeRun(target, flags, terminal, sourcesIn(project, "queries"));
    });
};
