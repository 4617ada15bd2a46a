import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { answerMetrics } from "../operations/probes.ts";
import { createProject } from "../projects/create-project.ts";
import { deleteProject } from "../projects/projects.ts";
import { newTeam, useWorkspace } from "../testing/use-workspace.ts";
import { createEnvironment } from "./environments.ts";

// No worker runs here, so none of these addresses is ever dialled.
const workspace = useWorkspace({
  TYPEDB_URL: "http://one.invalid:8000 http://two.invalid:8000,http://two-b.invalid:8000",
  TYPEDB_DEDICATED_URL: "http://own.invalid:8000",
  METRICS_TOKEN: "t".repeat(32),
});

async function newProject() {
  const team = await newTeam(workspace());
  const { id: projectId } = await createProject(team, { name: randomUUID(), source: { kind: "empty" } });
  return { ...team, projectId };
}

async function serverOf(scope, input) {
  const { id } = await createEnvironment(scope, { protected: false, ...input });
  return (await scope.db.environment.findUnique({ where: { id } })).serverKey;
}

test("shared databases spread over the pool", async () => {
  const scope = await newProject();
  const servers = [
    await serverOf(scope, { name: "a" }),
    await serverOf(scope, { name: "b" }),
    await serverOf(scope, { name: "c" }),
  ];
  expect(servers).toEqual(["http://two.invalid:8000", "http://one.invalid:8000", "http://two.invalid:8000"]);
});

test("production gets a server that no other project shares, until that project goes", async () => {
  const [first, second] = [await newProject(), await newProject()];
  const metrics = async () => (await answerMetrics(first, `Bearer ${first.settings.METRICS_TOKEN}`)).text();
  expect(await metrics()).toContain("typeloom_spare_servers 1");
  expect(await serverOf(first, { name: "production" })).toBe("http://own.invalid:8000");
  expect(await metrics()).toContain("typeloom_spare_servers 0");
  expect(await serverOf(first, { name: "staging", protected: true })).toBe("http://own.invalid:8000");
  await expect(serverOf(second, { name: "production" })).rejects.toThrow("No server of its own is free");
  expect(await serverOf(second, { name: "production", placement: "shared" })).not.toContain("own");

  await deleteProject(first);
  expect(await first.db.job.count({ where: { teamId: first.teamId, kind: "drop-database" } })).toBe(3);
  expect(await serverOf(second, { name: "live", protected: true })).toBe("http://own.invalid:8000");
});
