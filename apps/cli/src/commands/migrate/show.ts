import { examples, type RegisterCommand } from "../../support/command.ts";
import { Failure } from "../../support/failure.ts";
import { loadMigrations, projectOption, requireSome } from "./project.ts";

export const show: RegisterCommand = (migrate, terminal) => {
  migrate
    .command("show")
    .description("print a migration's script; needs no server")
    .argument("[target]", "its number or name; by default the last")
    .addOption(projectOption())
    .option("--down", "print the script that undoes it")
    .addHelpText("after", examples("typeloom migrate show", "typeloom migrate show 2 --down"))
    .action(async (target, { project, down }) => {
      const { countThrough, readMigrationFiles } = await import("@typeloom/migrate");
      const { migrations } = await loadMigrations(project, terminal);
      requireSome(migrations, project);
      const files = readMigrationFiles(migrations);
      const file = files[(target === undefined ? files.length : countThrough(files, target)) - 1];
      if (!file) throw new Failure("Migrations are numbered from 1.");
      const script = down ? file.down : file.up;
      if (!script) throw new Failure(`${file.name} cannot be undone: it has no ${file.name}.down.tql.`);
      terminal.out(script.text);
    });
};
