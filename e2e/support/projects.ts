import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Account } from "./account.ts";

/** An example's name, or texts by file name. Nothing makes an empty project. */
export type Source = "library" | "requirements" | Record<string, string>;

export interface TestProject {
  readonly projectId: string;
  readonly branchId: string;
  /** Development. */
  readonly environmentId: string;
  /** As in `/projects/ID`. */
  readonly path: string;
}

export async function until<T>(read: () => Promise<T>, done: (value: T) => unknown, timeoutMs = 120_000): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const value = await read();
    if (done(value)) return value;
    if (Date.now() > deadline)
      throw new Error(`Gave up waiting. The last value was ${JSON.stringify(value)?.slice(0, 2000)}`);
    await sleep(100);
  }
}

/** With `deploy`, it returns once development holds the schema and any sample data. */
export async function createProject(
  account: Account,
  source?: Source,
  { deploy = false, name = `Project ${randomUUID().slice(0, 4)}` } = {},
): Promise<TestProject> {
  const { api, teamId } = account;
  const files = (texts: Record<string, string>) =>
    Object.entries(texts).map(([name, text]) => ({ name, base64: Buffer.from(text).toString("base64") }));
  const { id: projectId } = await api.projects.create.mutate({
    teamId,
    name,
    deploy,
    source:
      typeof source === "string"
        ? { kind: "example", example: source }
        : source
          ? { kind: "files", files: files(source) }
          : { kind: "empty" },
  });
  const { branches, environments } = await api.projects.get.query({ projectId });
  if (deploy) await requireSuccess(account, projectId, 1);
  return {
    projectId,
    branchId: branches[0]?.id ?? "",
    environmentId: environments[0]?.id ?? "",
    path: `/projects/${projectId}`,
  };
}

/** The deployment once no job is working on it. */
export async function settled({ api }: Account, projectId: string, number: number) {
  const read = () => api.deployments.get.query({ projectId, number });
  const { id } = await until(read, ({ status }) => status !== "planning" && status !== "running");
  const jobs = await until(
    () => api.jobs.list.query({ projectId, subjectId: id }),
    (all) => all.every(({ finishedAt }) => finishedAt),
  );
  return { ...(await read()), jobs };
}

async function requireSuccess(account: Account, projectId: string, number: number): Promise<void> {
  const { status, error, plan, jobs } = await settled(account, projectId, number);
  const failure = error ?? plan?.problems[0]?.message ?? jobs.find((job) => job.status === "failed")?.error;
  if (status !== "succeeded" || failure) throw new Error(`Deployment ${number} is ${status}: ${failure}`);
}

/** Plans a version, confirms it with every hazard allowed, and waits for it. */
export async function deploy(
  account: Account,
  { projectId, environmentId }: TestProject,
  versionNumber: number,
): Promise<void> {
  const { number } = await account.api.deployments.create.mutate({ projectId, environmentId, versionNumber });
  const { status, digest, plan } = await settled(account, projectId, number);
  if (status === "waiting" && digest && plan) {
    await account.api.deployments.confirm.mutate({
      projectId,
      number,
      digest,
      allow: plan.hazards.map(({ name }) => name),
    });
  }
  await requireSuccess(account, projectId, number);
}
