import { withConnectionOptions, withDatabase } from "../database/connection.ts";
import { examples, type RegisterCommand } from "../support/command.ts";

export const pull: RegisterCommand = (program, terminal) => {
  withConnectionOptions(program.command("pull").description("print a database's schema"))
    .addHelpText("after", examples("typeloom pull --url http://localhost:8000 --database shop > schema/main.tql"))
    .action(async (flags) => {
      const runner = await import("@typeloom/migrate/runner");
      const { text } = await withDatabase(flags, terminal, (database, signal) => runner.pull(database, { signal }));
      terminal.out(text);
    });
};
