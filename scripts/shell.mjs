import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

Object.assign(process.env, {
  PATH: [join(root, "node_modules", ".bin"), join(root, "e2e", "node_modules", ".bin"), process.env.PATH].join(
    delimiter,
  ),
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
});

/** Runs a program, and ends this process if it fails. */
export function run(command, args = [], options = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: "inherit",
    shell: process.platform === "win32",
    ...options,
  });
  if (error) console.error(`${command} could not run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined);

/** Installs with the pinned pnpm, unless what is installed already matches the lockfile. */
export function install(options) {
  if (read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml")) return;
  const { packageManager } = JSON.parse(read("package.json"));
  run(
    "npx",
    ["-y", packageManager, "install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
    options,
  );
}

export function turbo(...args) {
  run("turbo", ["run", ...args, "--output-logs=errors-only"]);
}
