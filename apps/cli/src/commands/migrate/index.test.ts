import { appendFileSync, readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useDatabases } from "../../database/test-database.ts";
import { testFiles } from "../../support/test-files.ts";

const testDatabase = await useDatabases();

function project() {
  const { cli } = testDatabase();
  const path = testFiles({ "schema/main.tql": "define entity a;" });
  return { cli, path, migrate: (...args) => cli(["migrate", ...args, "--project", path()]) };
}

test("new, show, up, status and down", async () => {
  const { path, migrate } = project();
  await migrate("new");
  writeFileSync(path("schema/main.tql"), "define entity a; entity b;");
  await migrate("new", "add", "b");
  await migrate("new", "--empty", "by hand");
  expect((await migrate("new")).stderr).toContain("nothing was written");
  expect(readdirSync(path("migrations")).join(" ")).toBe(
    "0001_init.down.tql 0001_init.tql 0002_add-b.down.tql 0002_add-b.tql 0003_by-hand.tql",
  );
  expect((await migrate("show", "2", "--down")).stdout).toContain("undefine b;");

  expect((await migrate("up", "--dry-run")).stdout).toMatch(/# 0001_init[\s\S]*# 0003_by-hand/);
  expect((await migrate("up", "0002_add-b")).stdout).toBe("Applied 0001_init.\nApplied 0002_add-b.\n");
  expect((await migrate("down")).stdout).toBe("Undid 0002_add-b.\n");
  expect((await migrate("status")).stdout).toMatch(
    /^applied {2}0001_init {2}20.*\npending {2}0002_add-b\npending {2}0003_by-hand\n$/,
  );
  expect(await migrate("up", "9")).toMatchObject({ status: 1, stderr: expect.stringContaining("no migration `9`") });

  appendFileSync(path("migrations/0001_init.tql"), "insert $a isa a;");
  for (const command of ["status", "up"]) {
    expect(await migrate(command)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("0001_init was edited"),
    });
  }
});

test("push runs a project's files, which must lead to its schema", async () => {
  const { cli, path, migrate } = project();
  await migrate("new");
  expect((await cli(["push", path()])).stdout).toBe("Applied 0001_init.\n");
  writeFileSync(path("schema/main.tql"), "define entity a; entity b;");
  expect(await cli(["push", path()])).toMatchObject({ status: 1, stderr: expect.stringContaining("migrate new") });
});

test("a database that already has the schema is adopted", async () => {
  const { cli, migrate } = project();
  await cli(["push", "-"], "define entity a;");
  await migrate("new");
  expect(await migrate("up")).toMatchObject({ status: 1, stderr: expect.stringContaining("migrate adopt") });
  expect((await migrate("adopt")).stdout).toBe("Adopted 0001_init.\n");
  expect((await migrate("up")).stdout).toContain("is up to date");
});
