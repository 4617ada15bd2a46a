import type { RegisterCommand } from "../../support/command.ts";
import { newMigration } from "./new.ts";
import { show } from "./show.ts";
import { status } from "./status.ts";
import { adopt, down, up } from "./up-and-down.ts";

export const migrate: RegisterCommand = (program, terminal) => {
  const command = program.command("migrate").description("write and run numbered migration files");
  for (const register of [newMigration, up, down, status, show, adopt]) register(command, terminal);
};
