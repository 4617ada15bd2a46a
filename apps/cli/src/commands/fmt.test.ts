import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";
import { testFiles } from "../support/test-files.ts";

const UNTIDY = "define entity a owns b; # café";
const TIDY = "define\nentity a,\n  owns b; # café\n";
const read = (path) => readFileSync(path, "utf8");

test("a folder is formatted in place, but for its migrations", async () => {
  const path = testFiles({ "schema/a.tql": UNTIDY, "schema/b.tql": TIDY, "migrations/0001_a.tql": UNTIDY });
  expect(await runInMemory(["fmt", path()])).toEqual({ status: 0, stdout: `${path("schema/a.tql")}\n`, stderr: "" });
  expect([read(path("schema/a.tql")), read(path("migrations/0001_a.tql"))]).toEqual([TIDY, UNTIDY]);
  expect(readdirSync(path("schema"))).toEqual(["a.tql", "b.tql"]);
});

test("--check changes nothing, and fails when a file would change", async () => {
  const path = testFiles({ "a.tql": UNTIDY, "b.tql": TIDY });
  expect(await runInMemory(["fmt", "--check", path()])).toMatchObject({ status: 1, stdout: `${path("a.tql")}\n` });
  expect(read(path("a.tql"))).toBe(UNTIDY);
  expect(await runInMemory(["fmt", "--check", path("b.tql")])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test.each([UNTIDY, TIDY])("- formats standard input to standard output (%#)", async (input) => {
  expect(await runInMemory(["fmt", "-"], { input })).toEqual({ status: 0, stdout: TIDY, stderr: "" });
});

test("a faulty file is left alone, and the others are still formatted", async () => {
  const path = testFiles({ "a.tql": "define  entity;", "b.tql": "\0\0\0\0", "c.tql": UNTIDY });
  const { status, stderr } = await runInMemory(["fmt", path()]);
  expect(status).toBe(1);
  expect(stderr).toContain(`${path("a.tql")}:1:15: error:`);
  expect(["a.tql", "b.tql", "c.tql"].map((name) => read(path(name)))).toEqual(["define  entity;", "\0\0\0\0", TIDY]);
});

test("another encoding is rewritten as UTF-8, with a notice, and a link stays a link", async () => {
  const path = testFiles({ "a.txt": Buffer.from(UNTIDY, "latin1") });
  symlinkSync(path("a.txt"), path("a.tql"));
  expect((await runInMemory(["fmt", path("a.tql")])).stderr).toContain("was windows-1252, and is now utf-8");
  expect([read(path("a.txt")), lstatSync(path("a.tql")).isSymbolicLink()]).toEqual([TIDY, true]);
});
