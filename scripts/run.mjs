// The root commands. This file runs before anything is installed, so it imports only Node's own modules.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { install, root, run, turbo } from "./shell.mjs";
import { ensureSystemTools } from "./system-tools.mjs";

const e2e = (args) => run("playwright", ["test", ...args], { cwd: join(root, "e2e") });

async function launch(mode, build) {
  (await import("tsx/esm/api")).register();
  await (await import("../apps/launcher/src/launch.ts")).launch(mode, build);
}

function benchmarks() {
  const packages = ["packages", "apps"].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => join(group, name)),
  );
  return [...packages, "e2e"]
    .map((folder) => join(folder, "bench"))
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".bench.ts"));
}

const commands = {
  start: () => launch("production", () => turbo("build")),
  dev: () => launch("development", () => turbo("generate")),
  build: () => turbo("build"),
  lint: (args) => run("biome", ["check", "--error-on-warnings", ...args]),
  typecheck: () => turbo("typecheck", "--concurrency=2", "--continue"),

  /** With arguments, only the unit tests that they name. */
  test(args) {
    ensureSystemTools();
    turbo("build");
    run("vitest", ["run", ...args]);
    if (args.length === 0) e2e([]);
  },

  e2e(args) {
    ensureSystemTools();
    turbo("build");
    e2e(args);
  },

  /** With arguments, only the benchmarks whose path holds one of them. */
  bench(words) {
    ensureSystemTools();
    turbo("build");
    const chosen = benchmarks().filter((path) => words.length === 0 || words.some((word) => path.includes(word)));
    if (chosen.length === 0) throw new Error(`No benchmark matches. There are:\n${benchmarks().join("\n")}`);
    for (const path of chosen) run("tsx", [path]);
  },
};

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Typeloom needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const [command, ...args] = process.argv.slice(2);
install();
await commands[command](args);
