import { expect, onTestFinished, test, vi } from "vitest";
import { uploadFile } from "../data/load/loads.ts";
import { editDraftTree } from "../drafts/store.ts";
import { databaseOf } from "../environments/open.ts";
import { provisionJob } from "../environments/provision.ts";
import { closeWorkspace, openWorkspace } from "../platform/workspace.ts";
import { createProject } from "../projects/create-project.ts";
import { newTeam, useWorkspace } from "../testing/use-workspace.ts";
import { endHeldTransaction, getHeldTransaction } from "./held-transactions.ts";
import { listHistory } from "./history.ts";
import { runInput, runScript } from "./run-script.ts";
import { changeSavedQuery, listSavedQueries } from "./saved-queries.ts";

const workspace = useWorkspace();
const SCHEMA = "define attribute n, value integer; entity item, owns n @key;";
const insert = (n) => `insert $_ isa item, has n ${n};`;

async function setUp() {
  const team = await newTeam(workspace());
  const files = [{ name: "schema.tql", base64: btoa(SCHEMA) }];
  const scope = { ...team, projectId: (await createProject(team, { name: "P", source: { kind: "files", files } })).id };
  const environment = await scope.db.environment.findFirstOrThrow({ where: { projectId: scope.projectId } });
  const environmentId = environment.id;
  await provisionJob.run(scope, { environmentId });
  const { server, name } = databaseOf(scope, environment);
  await server.query(name, "schema", SCHEMA);

  const run = (text, options = {}, as = scope) => runScript(as, runInput.parse({ environmentId, text, ...options }));
  const count = async () => (await server.query(name, "read", "match $x isa item;")).answers.length;
  return { scope, environmentId, server, run, count };
}

test("a script commits whole, or is tried, or fails whole", async () => {
  const { run, count } = await setUp();
  expect(await run(insert(1), { mode: "try" })).toMatchObject({ outcome: "rolled-back", results: [{ count: 1 }] });
  expect(await run(`${insert(1)} end; ${insert(1)}`)).toMatchObject({
    outcome: "failed",
    failure: { kind: "refused", query: 1 },
  });
  expect(await run("insert $_ isa item;")).toMatchObject({ outcome: "failed", failure: { query: undefined } });
  expect(await count()).toBe(0);
  expect(await run(`${insert(1)} end; ${insert(2)}`, { limits: { answers: 1, seconds: 60 } })).toMatchObject({
    outcome: "committed",
  });
  expect(await count()).toBe(2);
});

test("viewers get read transactions, and a protected environment needs an admin", async () => {
  const { scope, environmentId, server, run, count } = await setUp();
  const open = vi.spyOn(server, "open");
  const as = (role) => ({ ...scope, role });
  for (const mode of ["commit", "try", "hold"]) {
    expect((await run("match $x isa item;", { mode }, as("viewer"))).outcome).toBe("read");
    await expect(run(insert(1), { mode }, as("viewer"))).rejects.toThrow("needs the editor role");
  }
  expect(open.mock.calls.map(([, type]) => type)).toEqual(["read", "read", "read"]);

  await run(insert(1), { mode: "hold" }, as("editor"));
  await scope.db.environment.update({ where: { id: environmentId }, data: { protected: true } });
  const held = await getHeldTransaction(scope, environmentId);
  await expect(endHeldTransaction(as("editor"), environmentId, held.id, true)).rejects.toThrow("needs the admin role");
  await expect(run(insert(2), {}, as("editor"))).rejects.toThrow("needs the admin role");
  await expect(uploadFile(as("editor"), { environmentId, name: "a.tql", base64: "" })).rejects.toThrow(
    "needs the admin role",
  );
  await endHeldTransaction(as("editor"), environmentId, held.id, false);
  await run(insert(2), {}, as("admin"));
  expect(await count()).toBe(1);
});

test("a held transaction carries on in another process, and only for its owner", async () => {
  const { scope, environmentId, run, count } = await setUp();
  await run(insert(1), { mode: "hold" });
  const { id: heldId } = await getHeldTransaction(scope, environmentId);
  const otherProcess = { ...scope, ...openWorkspace(scope.settings, "other") };
  onTestFinished(() => closeWorkspace(otherProcess));

  expect(await run("match $x isa item;", { heldId }, otherProcess)).toMatchObject({
    outcome: "pending",
    results: [{ count: 1 }],
  });
  const teammate = { ...scope, actor: (await newTeam(workspace())).actor };
  await expect(run(insert(2), { heldId }, teammate)).rejects.toThrow("has ended");
  expect([await count(), await listHistory(teammate, environmentId)]).toEqual([0, []]);
  await endHeldTransaction(otherProcess, environmentId, heldId, true);
  expect(await count()).toBe(1);
});

test("a held transaction outlives a type error, and ends with a refusal", async () => {
  const { scope, environmentId, run } = await setUp();
  await run(insert(1), { mode: "hold" });
  const { id: heldId } = await getHeldTransaction(scope, environmentId);
  expect((await run("match $x isa itme;", { heldId })).outcome).toBe("failed");
  expect((await run(insert(1), { heldId })).outcome).toBe("lost");
  expect(await getHeldTransaction(scope, environmentId)).toBeNull();
  await expect(run(insert(2), { heldId })).rejects.toThrow("has ended");
});

test("a write that runs out of time or is cancelled keeps nothing", async () => {
  const { scope, environmentId, run, count } = await setUp();
  await run(`insert ${Array.from({ length: 100 }, (_, n) => `$_ isa item, has n ${n};`).join(" ")}`);
  // It ends in a write, since TypeDB cannot interrupt a read.
  const product = "match $a isa n; $b isa n; $c isa n; $d isa n; $e isa n; reduce $all = count;";
  const endless = `${insert(-1)} end; ${product} ${insert(-2)}`;
  expect((await run(endless, { limits: { answers: 1, seconds: 1 } })).failure.kind).toBe("timeout");
  const cancelled = runScript(scope, runInput.parse({ environmentId, text: endless }), AbortSignal.timeout(300));
  await expect(cancelled).rejects.toThrow("cancelled");
  expect(await count()).toBe(100);
});

test("a saved query never overwrites another's work, and shows when the draft's schema breaks it", async () => {
  const { scope, environmentId } = await setUp();
  const first = { path: "queries/items.tql", text: "match $x isa item;" };
  const change = (from, to) => changeSavedQuery(scope, { environmentId, from, to });
  await change(undefined, first);
  await expect(change(undefined, { ...first, path: "queries/Items.tql" })).rejects.toThrow("already");
  await change(first, { ...first, text: "match $y isa item;" });
  await expect(change(first, { ...first, text: "match $z isa item;" })).rejects.toThrow("Someone else");

  const { id } = await scope.db.branch.findFirstOrThrow({ where: { projectId: scope.projectId } });
  await editDraftTree(scope.db, id, (tree) => ({
    [first.path]: tree[first.path],
    "schema/a.tql": "define entity thing;",
  }));
  expect((await listSavedQueries(scope, environmentId)).queries).toEqual([
    { path: first.path, text: "match $y isa item;", problem: expect.stringContaining("item") },
  ]);
});
