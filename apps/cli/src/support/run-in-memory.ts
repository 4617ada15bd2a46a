import picocolors from "picocolors";
import { runProgram } from "../program.ts";

/** Runs the CLI without a process of its own, for tests. */
export async function runInMemory(args: readonly string[], { input = "", env = process.env } = {}) {
  let stdout = "";
  let stderr = "";
  const status = await runProgram(args, {
    out: (text) => {
      stdout += text;
    },
    err: (text) => {
      stderr += text;
    },
    readInput: async () => new TextEncoder().encode(input),
    env,
    interactive: false,
    colors: picocolors.createColors(false),
  });
  return { status, stdout, stderr };
}
