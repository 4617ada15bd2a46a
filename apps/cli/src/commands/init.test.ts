import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";
import { testFiles } from "../support/test-files.ts";

test("a new project has no diagnostics and is already formatted", async () => {
  const folder = testFiles({})("db");
  expect(await runInMemory(["init", folder])).toMatchObject({ status: 0, stdout: expect.stringContaining("main.tql") });
  expect(JSON.parse((await runInMemory(["check", folder, "--json"])).stdout)).toEqual({ diagnostics: [] });
  expect((await runInMemory(["fmt", folder, "--check"])).status).toBe(0);
});

test("an existing project is left alone", async () => {
  const inside = testFiles({ "schema/mine.tql": "define entity mine;" });
  expect(await runInMemory(["init", inside()])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already exists"),
  });
  expect(readFileSync(inside("schema/mine.tql"), "utf8")).toBe("define entity mine;");
  expect(existsSync(inside("typeloom.json"))).toBe(false);
});
