import { type Command, InvalidArgumentError, Option } from "@commander-js/extra-typings";
import type { HazardName } from "@typeloom/migrate";
import { HAZARD_NAMES } from "@typeloom/migrate/hazards";
import { type ConnectionFlags, withConnectionOptions } from "./connection.ts";

type Allowed = readonly HazardName[] | "all";

export interface RunFlags extends ConnectionFlags {
  readonly allow?: Allowed | undefined;
  readonly dryRun?: boolean | undefined;
  readonly drift?: "adopt" | "undo" | undefined;
  readonly timeout?: number | undefined;
  readonly lockTimeout?: number | undefined;
}

function parseAllowed(text: string, earlier: Allowed | undefined = []): Allowed {
  const words = text.split(",").map((word) => word.trim());
  const unknown = words.find((word) => word !== "all" && !HAZARD_NAMES.some((name) => name === word));
  if (unknown !== undefined) throw new InvalidArgumentError(`Give all, or some of ${HAZARD_NAMES.join(", ")}.`);
  if (earlier === "all" || words.includes("all")) return "all";
  return [...earlier, ...HAZARD_NAMES.filter((name) => words.includes(name))];
}

export function parseSeconds(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds, up to a day.");
}

/** Adds the options of every command that changes a database's schema. */
export function withRunOptions<Args extends unknown[]>(command: Command<Args>) {
  return withConnectionOptions(command)
    .option("--allow <hazards>", "go ahead despite these hazards, such as deletes-data, or all", parseAllowed)
    .option("--dry-run", "rehearse, check and print the script, but change nothing")
    .addOption(
      new Option("--drift <choice>", "first keep or undo changes made outside Typeloom").choices([
        "adopt",
        "undo",
      ] as const),
    )
    .option("--timeout <seconds>", "how long a migration may take (default: 600)", parseSeconds)
    .option("--lock-timeout <seconds>", "how long to wait for the schema lock (default: 10)", parseSeconds);
}
