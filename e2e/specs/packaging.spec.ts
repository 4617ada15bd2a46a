import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { manualExamples, repositoryPath, temporaryFolder } from "@typeloom/testing";
import { expect, test } from "../support/fixtures.ts";

const commandsIn = (page, heading) => manualExamples(page, "sh", heading).join("");

/** Runs a shell script with `TYPEDB_URL` set to a sandbox from the installed package. */
const WITH_SANDBOX = `
  import { execFile } from "node:child_process";
  import { promisify } from "node:util";
  import { startSandbox } from "typeloom/sandbox";
  const sandbox = await startSandbox({ data: "data" });
  const env = { PATH: process.cwd() + "/node_modules/.bin:" + process.env.PATH, TYPEDB_URL: sandbox.url };
  const { stdout } = await promisify(execFile)("sh", ["-ec", process.argv[2]], { env }).finally(sandbox.close);
  console.log(stdout);`;

const SOURCES = {
  async "npm pack's tarball"(run, folder) {
    // It is built already, and building again would replace files that other tests are running.
    const name = await run(
      "npm",
      "pack",
      repositoryPath(),
      "--ignore-scripts",
      "--silent",
      "--pack-destination",
      folder,
    );
    return join(folder, name.trim());
  },
  async "a git URL"() {
    test.skip(!existsSync(repositoryPath(".git/refs/heads/main")), "this is not a git checkout with a main branch");
    return `git+file://${repositoryPath()}`;
  },
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`the CLI installs from ${name}, and runs the manual's commands`, { tag: "@packaging" }, async () => {
    test.setTimeout(600_000);
    const { path: cwd, remove } = temporaryFolder();
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([key]) => !/^npm_(package|lifecycle|config_(local_prefix|user_agent))/.test(key),
      ),
    );
    const run = async (program, ...args) => (await promisify(execFile)(program, args, { cwd, env })).stdout;
    try {
      writeFileSync(join(cwd, "package.json"), "{}");
      writeFileSync(join(cwd, "with-sandbox.mjs"), WITH_SANDBOX);
      await run("npm", "install", "--no-audit", "--no-fund", await source(run, cwd));

      const output = await run(
        "node",
        "with-sandbox.mjs",
        commandsIn("cli.md", "A first migration") + commandsIn("git.md", "With the CLI alone"),
      );
      expect(output).toContain("someone@example.com");
      expect(output).not.toContain("\u001b[");
      expect(readFileSync(join(cwd, "client/package.json"), "utf8")).toContain('"zod"');
    } finally {
      remove();
    }
  });
}
