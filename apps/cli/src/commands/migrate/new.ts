import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { examples, type RegisterCommand } from "../../support/command.ts";
import { loadMigrations, projectOption } from "./project.ts";

export const newMigration: RegisterCommand = (migrate, terminal) => {
  migrate
    .command("new")
    .description("write the migration that takes the earlier ones to the schema; needs no server")
    .argument("[name...]", "words for the file's name")
    .addOption(projectOption())
    .option("--empty", "write a migration with no steps, to fill in by hand")
    .option("--copy-renames", "rename by copying, for servers before 3.12.2")
    .addHelpText("after", examples("typeloom migrate new add reviews", "typeloom migrate new --empty fix prices"))
    .action(async (words, { project, empty, copyRenames }) => {
      const [{ draftMigration }, { loadSchema }, { renderChanges, renderHazards, renderHints }] = await Promise.all([
        import("@typeloom/migrate"),
        import("../../support/load-schema.ts"),
        import("../../database/render.ts"),
      ]);
      const { migrations, queries } = await loadMigrations(project, terminal);
      const { schema } = await loadSchema(project, terminal);
      const name = words.join(" ") || (migrations.length === 0 ? "init" : "changes");
      const drafted = draftMigration(migrations, schema, { name, empty, queries, nativeRenames: !copyRenames });
      if (!drafted) return terminal.err("The migrations already lead to the schema, so nothing was written.\n");

      const { plan, files } = drafted;
      const { colors } = terminal;
      terminal.err(
        renderChanges(plan.changes, colors) + renderHazards(plan.hazards, colors) + renderHints(plan, colors),
      );
      await mkdir(join(project, "migrations"), { recursive: true });
      for (const { path, text } of files) {
        await writeFile(join(project, path), text, { flag: "wx" });
        terminal.out(`${join(project, path)}\n`);
      }
    });
};
