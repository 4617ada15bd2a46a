import type { Command } from "@commander-js/extra-typings";
import type { Terminal } from "./terminal.ts";

export type RegisterCommand = (program: Command, terminal: Terminal) => void;

/** Help text for `addHelpText("after", …)`. */
export function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  $ ${call}`).join("\n")}`;
}
