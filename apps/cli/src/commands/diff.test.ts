import { expect, test } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";
import { testFiles } from "../support/test-files.ts";

const files = () =>
  testFiles({
    "old.tql": "define attribute mail, value string; entity user, owns mail;",
    "new/schema/main.tql": "define attribute email, value string; entity user, owns email;",
    "new/queries/mails.tql": "match $u isa user, has mail $m;",
    "broken.tql": "define entity user, owns ghost;",
  });

test("lists changes with what they break, and hints at a rename", async () => {
  const path = files();
  const { status, stdout, stderr } = await runInMemory(["diff", path("old.tql"), path("new")]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /breaking {2}Removes the attribute `mail`\.\n.*\n +Breaks .*mails\.tql\.\n4 changes: 2 breaking, 2 safe\.\n$/,
  );
  expect(stderr).toContain("# @renamed-from(mail)");
});

test("--json", async () => {
  const path = files();
  const { stdout } = await runInMemory(["diff", path("old.tql"), path("new"), "--json"]);
  expect(JSON.parse(stdout).changes).toContainEqual(
    expect.objectContaining({ kind: "add-type", path: "email", severity: "safe" }),
  );
});

test("a schema with errors is a fault in the input", async () => {
  const path = files();
  expect(await runInMemory(["diff", path("old.tql"), path("broken.tql")])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("broken.tql:1:26"),
  });
});
