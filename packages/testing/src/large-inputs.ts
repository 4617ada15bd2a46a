import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sharedPath } from "./shared.ts";

const TQLGEN = "github.com/CaliLuke/go-typeql/tqlgen/cmd/tqlgen@latest";

/** A valid schema of this many types. It needs `hasShared`. */
export function bigSchema(types: number): string {
  const script = sharedPath("tools", "big-schema.mjs");
  return execFileSync(process.execPath, [script, String(types)], { encoding: "utf8", maxBuffer: 2 ** 26 });
}

/** The path of tqlgen, a rival generator: `TQLGEN`, or else what `go install` gets, if it can. */
export function installTqlgen(): string | undefined {
  if (process.env.TQLGEN) return process.env.TQLGEN;
  const GOBIN = join(tmpdir(), "typeloom-bench-tools");
  try {
    execFileSync("go", ["install", TQLGEN], { env: { ...process.env, GOBIN }, stdio: "ignore", timeout: 30_000 });
    return join(GOBIN, "tqlgen");
  } catch {
    return undefined;
  }
}
