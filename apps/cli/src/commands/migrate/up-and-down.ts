import { withConnectionOptions } from "../../database/connection.ts";
import { withRunOptions } from "../../database/run-flags.ts";
import { examples, type RegisterCommand } from "../../support/command.ts";
import { loadMigrations, projectOption, requireSome } from "./project.ts";

const loadRunner = () => import("../../database/execute-run.ts");

export const up: RegisterCommand = (migrate, terminal) => {
  withRunOptions(
    migrate
      .command("up")
      .description("run the migrations that a database has not run")
      .argument("[target]", "stop after this one, given by number or name"),
  )
    .addOption(projectOption())
    .addHelpText(
      "after",
      examples("typeloom migrate up --database shop", "typeloom migrate up 3 --database shop --dry-run"),
    )
    .action(async (to, flags) => {
      const { migrations, queries } = await loadMigrations(flags.project, terminal);
      requireSome(migrations, flags.project);
      await (await loadRunner()).executeRun({ kind: "up", migrations, to }, flags, terminal, queries);
    });
};

export const down: RegisterCommand = (migrate, terminal) => {
  withRunOptions(
    migrate
      .command("down")
      .description("undo a database's last migration")
      .argument("[target]", "undo all that come after this one; 0 undoes every migration"),
  )
    .addOption(projectOption())
    .addHelpText("after", examples("typeloom migrate down --database shop", "typeloom migrate down 2 --database shop"))
    .action(async (to, flags) => {
      const { migrations } = await loadMigrations(flags.project, terminal);
      requireSome(migrations, flags.project);
      await (await loadRunner()).executeRun({ kind: "down", migrations, to }, flags, terminal);
    });
};

export const adopt: RegisterCommand = (migrate, terminal) => {
  withConnectionOptions(
    migrate
      .command("adopt")
      .description(
        "accept a database's schema as it stands, and record the migrations that it matches without running them",
      )
      .argument("[target]", "the last migration to record; by default the first that matches"),
  )
    .addOption(projectOption())
    .addHelpText("after", examples("typeloom migrate adopt --database shop"))
    .action(async (to, flags) => {
      const { migrations } = await loadMigrations(flags.project, terminal);
      await (await loadRunner()).executeRun({ kind: "settle", migrations, to }, { ...flags, drift: "adopt" }, terminal);
    });
};
