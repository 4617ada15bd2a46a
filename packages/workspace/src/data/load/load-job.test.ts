import { expect, test, vi } from "vitest";
import { databaseOf } from "../../environments/open.ts";
import { provisionJob } from "../../environments/provision.ts";
import { createProject } from "../../projects/create-project.ts";
import { newTeam, useWorkspace } from "../../testing/use-workspace.ts";
import { cancelLoad, untilCancelled } from "./cancel.ts";
import { loadJob } from "./load-job.ts";
import { getLoad, startLoad, uploadFile } from "./loads.ts";

const workspace = useWorkspace();
const SCHEMA = "define attribute n, value integer; entity item, owns n;";

async function queuedLoad() {
  const team = await newTeam(workspace());
  const files = [{ name: "schema.tql", base64: btoa(SCHEMA) }];
  const scope = { ...team, projectId: (await createProject(team, { name: "P", source: { kind: "files", files } })).id };
  const environment = await scope.db.environment.findFirstOrThrow({ where: { projectId: scope.projectId } });
  const environmentId = environment.id;
  await provisionJob.run(scope, { environmentId });
  const { server, name } = databaseOf(scope, environment);
  await server.query(name, "schema", SCHEMA);

  const base64 = btoa("insert $_ isa item, has n 1;");
  const { loadId } = await uploadFile(scope, { environmentId, name: "a.tql", base64 });
  const source = { kind: "script" };
  await startLoad(scope, loadId, source);
  const context = { ...scope, signal: new AbortController().signal, report() {} };
  const attempt = () => loadJob.run(context, { loadId, source });
  const count = async () => (await server.query(name, "read", "match $x isa item;")).answers.length;
  return { scope, context, loadId, attempt, count };
}

test("a load that runs again inserts nothing twice", async () => {
  const { scope, loadId, attempt, count } = await queuedLoad();
  await expect(startLoad(scope, loadId, { kind: "script" })).rejects.toThrow("already");
  await attempt();
  await attempt();
  expect(await count()).toBe(1);
  await scope.db.dataLoad.update({ where: { id: loadId }, data: { report: { inDoubt: "a.tql" } } });
  await expect(attempt()).rejects.toThrow("interrupted while committing a.tql");
});

test("a waiting load ends as soon as someone who may write cancels it", async () => {
  const { scope, loadId } = await queuedLoad();
  await expect(cancelLoad({ ...scope, role: "viewer" }, loadId)).rejects.toThrow("editor");
  await cancelLoad(scope, loadId);
  expect(await getLoad(scope, loadId)).toMatchObject({ cancelledBy: scope.actor.name, job: { status: "failed" } });
  await expect(cancelLoad(scope, loadId)).rejects.toThrow("already ended");
});

test("a running load hears of its cancellation, and so does a later attempt", async () => {
  const { scope, context, loadId, attempt, count } = await queuedLoad();
  await scope.db.job.updateMany({ where: { subjectId: loadId }, data: { status: "running" } });
  const running = untilCancelled(context, loadId, async (signal) => {
    expect(signal.aborted).toBe(false);
    await cancelLoad(scope, loadId);
    await vi.waitUntil(() => signal.aborted, { timeout: 30_000 });
    signal.throwIfAborted();
  });
  await expect(running).rejects.toThrow("cancelled the load");
  await expect(attempt()).rejects.toThrow("cancelled the load");
  expect(await count()).toBe(0);
});
