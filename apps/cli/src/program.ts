import { Command, CommanderError } from "@commander-js/extra-typings";
import manifest from "../package.json" with { type: "json" };
import { commands } from "./commands/index.ts";
import { Failure } from "./support/failure.ts";
import type { Terminal } from "./support/terminal.ts";

/** Runs one call and returns its exit code: 0 success, 1 a fault in the input or a refusal, 2 a wrong call. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command("typeloom")
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .exitOverride();
  for (const register of commands) register(program, terminal);

  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const message = error instanceof Error ? error.message : String(error);
    if (message) terminal.err(`${terminal.colors.red("error:")} ${message}\n`);
    return error instanceof Failure ? error.exitCode : 1;
  }
}
