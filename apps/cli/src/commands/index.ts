import type { RegisterCommand } from "../support/command.ts";
import { check } from "./check.ts";
import { diff } from "./diff.ts";
import { fmt } from "./fmt.ts";
import { generate } from "./generate.ts";
import { init } from "./init.ts";
import { migrate } from "./migrate/index.ts";
import { plan } from "./plan.ts";
import { pull } from "./pull.ts";
import { push } from "./push.ts";
import { run } from "./run.ts";
import { sandbox } from "./sandbox.ts";
import { upgrade } from "./upgrade.ts";

/** Every command, in the order that `--help` lists them. */
export const commands: readonly RegisterCommand[] = [
  init,
  check,
  fmt,
  upgrade,
  diff,
  plan,
  push,
  pull,
  migrate,
  run,
  generate,
  sandbox,
];
