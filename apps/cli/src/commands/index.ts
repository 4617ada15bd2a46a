import type { RegisterCommand } from "../support/command.ts";
import { check } from "./check.ts";
import { fmt } from "./fmt.ts";
import { sandbox } from "./sandbox.ts";
import { upgrade } from "./upgrade.ts";

/** Every command, in the order that `--help` lists them. */
export const commands: readonly RegisterCommand[] = [check, fmt, upgrade, sandbox];
