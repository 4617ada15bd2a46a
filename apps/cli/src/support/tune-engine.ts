import { setFlagsFromString } from "node:v8";

/**
 * For a command that passes over a schema once and exits. Node 20 has no middle tier of compiler, and its optimiser
 * delivers most functions after their last call. This starts it sooner, and nearly halves its work.
 */
export function tuneForShortRun(): void {
  // Flags differ between versions of V8, which complains of one that it does not know.
  if (!process.versions.v8.startsWith("11.")) return;
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=20000");
}
