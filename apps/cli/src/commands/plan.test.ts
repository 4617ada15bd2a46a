import { expect, test } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";
import { testFiles } from "../support/test-files.ts";

function plan(after, ...flags) {
  const path = testFiles({ "old.tql": "define entity a; entity gone;", "new.tql": `define\n${after}` });
  return runInMemory(["plan", path("old.tql"), path("new.tql"), ...flags]);
}
const RENAMED = "# @renamed-from(a)\nentity b;";

test("prints the script, or the way back and what it cannot restore", async () => {
  expect((await plan(RENAMED)).stdout).toMatch(
    /Hazard deletes-data[\s\S]*redefine a label b;\nend;[\s\S]*undefine gone;\nend;\n$/,
  );
  expect(await plan(RENAMED, "--down")).toMatchObject({
    stdout: expect.stringContaining("redefine b label a;"),
    stderr: "This cannot bring back instances of `gone`.\n",
  });
});

test("--copy-renames needs no `label`", async () => {
  const { stdout } = await plan(RENAMED, "--copy-renames");
  expect(stdout).toContain("insert $new isa b;");
  expect(stdout).not.toContain(" label ");
});

test("equal schemas have no script", async () => {
  expect(await plan("entity gone; entity a;")).toEqual({ status: 0, stdout: "", stderr: "No changes.\n" });
});
