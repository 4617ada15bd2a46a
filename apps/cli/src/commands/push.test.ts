import { readFacts } from "@typeloom/migrate/testing";
import { expect, test } from "vitest";
import { useDatabases } from "../database/test-database.ts";
import { runInMemory } from "../support/run-in-memory.ts";

const testDatabase = await useDatabases();

const USER = "define attribute mail, value string; entity user, owns mail;";

async function withUser() {
  const found = testDatabase();
  expect(await found.cli(["push", "-"], USER)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Applied 2 changes"),
  });
  await found.cli(["run", "-"], 'insert $u isa user, has mail "a@example.org";');
  return found;
}

test("a loss is shown with its count and examples, and waits to be allowed", async () => {
  const { cli, database } = await withUser();
  const push = (...flags) => cli(["push", "-", ...flags], "define entity user;");
  const refused = await push();
  expect(refused).toMatchObject({ status: 1, stdout: "" });
  expect(refused.stderr).toMatch(/"a@example\.org"[\s\S]*Deletes values of `mail` \(1\)[\s\S]*--allow/);

  const dry = await push("--dry-run", "--allow", "all");
  expect(dry).toMatchObject({ status: 0, stdout: expect.stringContaining("undefine mail;") });
  expect(await readFacts(database)).toHaveLength(2);

  expect((await push("--allow", "deletes-data")).status).toBe(0);
  expect(await readFacts(database)).toEqual(["user {} ()"]);
  expect((await push()).stdout).toContain("is up to date");
});

test("drift is shown, and can be undone on the way", async () => {
  const { cli } = await withUser();
  await cli(["run", "-"], "define entity stray;");
  expect(await cli(["push", "-"], USER)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/`stray`[\s\S]*--drift undo/),
  });
  expect((await cli(["push", "-", "--drift", "undo"], USER)).status).toBe(0);
  expect((await cli(["pull"])).stdout).not.toMatch(/stray|typeloom-/);
});

test("what pull prints pushes as no change", async () => {
  const { cli } = await withUser();
  expect((await cli(["push", "-"], (await cli(["pull"])).stdout)).stdout).toContain("is up to date");
});

test("a wrong password and a missing database each say so", async () => {
  const { cli, env } = testDatabase();
  expect(await cli(["pull"])).toMatchObject({ status: 1, stderr: expect.stringContaining("There is no database") });
  const { status, stderr } = await runInMemory(["pull"], { env: { ...env, TYPEDB_PASSWORD: "wrong" } });
  expect([status, stderr]).toEqual([1, expect.stringContaining("TYPEDB_PASSWORD")]);
});

test.each([
  [["--database", "x"], "--url"],
  [["--url", "http://db.invalid"], "--database"],
  [["--url", "ftp://db.invalid", "--database", "x"], "must start with http"],
  [["--allow", "everything"], "deletes-data"],
])("%j is a wrong call", async (flags, message) => {
  const { status, stderr } = await runInMemory(["push", "-", ...flags], { env: {}, input: USER });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
