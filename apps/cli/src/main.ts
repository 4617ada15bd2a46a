import { runProgram } from "./program.ts";
import { processTerminal } from "./support/terminal.ts";

// `typeloom pull | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await runProgram(process.argv.slice(2), processTerminal());
