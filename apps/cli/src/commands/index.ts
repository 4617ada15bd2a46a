import type { RegisterCommand } from "../support/command.ts";

/** Every command, in the order that `--help` lists them. */
export const commands: readonly RegisterCommand[] = [];
