// Fifty users at once over a thousand projects, on two web and two worker processes.
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Service } from "@typeloom/launcher";
import { report, repositoryPath } from "@typeloom/testing";
import getPort from "get-port";
import { type Account, apiClient, fetchPage, signUp } from "../support/account.ts";
import { saveSchema } from "../support/drafts.ts";
import { assembleImages } from "../support/images.ts";
import { createProject, type TestProject, until } from "../support/projects.ts";
import { hasRedis, startOwnPostgres, startRedis } from "../support/services.ts";

const USERS = 50;
const PROJECTS_EACH = 20;
const SECONDS = 30;
/** A busy person acts about once in this time. */
const THINK_MS = 1_000;

const schema = (edit: number) =>
  `define\nattribute name, value string;\nentity person, owns name;\nentity edit-${edit};\n`;
const pick = <T>(items: readonly T[]) => items[Math.floor(Math.random() * items.length)] as T;

interface User {
  readonly account: Account;
  readonly projects: TestProject[];
  readonly deployed: TestProject;
}

let edits = 0;
const ACTIONS: Record<string, (user: User, project: TestProject) => Promise<unknown>> = {
  "projects.list": ({ account }) => account.api.projects.list.query({ teamId: account.teamId }),
  "projects.get": ({ account }, { projectId }) => account.api.projects.get.query({ projectId }),
  "versions.list": ({ account }, { projectId }) => account.api.versions.list.query({ projectId }),
  "versions.get": ({ account }, { projectId }) => account.api.versions.get.query({ projectId, number: 1 }),
  "drafts.tree": ({ account }, { projectId, branchId }) => account.api.drafts.tree.query({ projectId, branchId }),
  "deployments.list": ({ account, deployed: { projectId } }) => account.api.deployments.list.query({ projectId }),
  "data.counts": ({ account, deployed: { projectId, environmentId } }) =>
    account.api.data.counts.query({ projectId, environmentId }),
  "versions page": ({ account }, { path }) => fetchPage(account, `${path}/versions`),
  "design page": ({ account }, { path }) => fetchPage(account, `${path}/design`),
  "edit and save a version": ({ account }, project) => saveSchema(account, project, schema(++edits)),
};

async function newUser(url: string, publicUrl: string): Promise<User> {
  const signedUp = await signUp(publicUrl);
  const account = { ...signedUp, url, api: apiClient(url, signedUp.cookie, publicUrl) };
  const source = { "main.tql": schema(0), "data.tql": 'insert $_ isa person, has name "a";' };
  const deployed = await createProject(account, source, { name: "Deployed", deploy: true });
  const projects = [deployed];
  while (projects.length < PROJECTS_EACH)
    projects.push(await createProject(account, source, { name: `Project ${projects.length}` }));
  return { account, projects, deployed };
}

async function crowd(users: readonly User[]): Promise<void> {
  const times = new Map(Object.keys(ACTIONS).map((name) => [name, [] as number[]]));
  const errors: unknown[] = [];
  const end = Date.now() + SECONDS * 1000;
  await Promise.all(
    users.map(async (user) => {
      const { account, deployed } = user;
      const watching = new AbortController();
      const input = encodeURIComponent(JSON.stringify({ json: { projectId: deployed.projectId } }));
      await fetch(`${account.url}/api/trpc/jobs.watch?input=${input}`, {
        headers: { cookie: account.cookie },
        signal: watching.signal,
      });
      while (Date.now() < end) {
        await sleep(2 * THINK_MS * Math.random());
        const [name, act] = pick(Object.entries(ACTIONS));
        const start = performance.now();
        await act(user, pick(user.projects)).then(
          () => times.get(name)?.push(performance.now() - start),
          (error) => errors.push(error),
        );
      }
      watching.abort();
    }),
  );
  const at = (values: number[], share: number) =>
    values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? Number.NaN;
  const rows = [...times].map(([route, values]) => ({
    route,
    requests: values.length,
    "p50 ms": at(values, 0.5),
    "p95 ms": at(values, 0.95),
  }));
  report(`${USERS} users over ${USERS * PROJECTS_EACH} projects for ${SECONDS} s: ${errors.length} errors`, rows);
  if (errors[0]) throw errors[0];
}

const images = assembleImages();
const [postgres, redis] = await Promise.all([startOwnPostgres(), hasRedis ? startRedis() : undefined]);
const [port, sandboxPort] = [await getPort(), await getPort()];
const secret = randomBytes(24).toString("hex");
const settings = {
  TYPELOOM_URL: `http://127.0.0.1:${port}`,
  DATABASE_URL: postgres.url,
  REDIS_URL: redis?.url ?? "",
  TYPELOOM_SANDBOX_URL: `http://127.0.0.1:${sandboxPort}`,
  ...{ TYPELOOM_AUTH_SECRET: secret, TYPELOOM_ENCRYPTION_KEYS: secret, METRICS_TOKEN: secret, LOG_LEVEL: "error" },
};
const sandbox = new Service({
  name: "sandbox",
  cwd: repositoryPath(),
  args: ["apps/cli/bin/typeloom.js", "sandbox", "--port", String(sandboxPort)],
  env: { NODE_ENV: "production" },
  readyUrl: `${settings.TYPELOOM_SANDBOX_URL}/v1/health`,
  onLine: () => {},
});

try {
  await Promise.all([sandbox.start(), images.admin(settings, "setup")]);
  const webs = await Promise.all([images.start("web", settings, port), images.start("web", settings)]);
  const workers = await Promise.all([images.start("worker", settings), images.start("worker", settings)]);
  const metrics = async (url: string) =>
    (await fetch(`${url}/api/metrics`, { headers: { authorization: `Bearer ${secret}` } })).text();
  const drained = () =>
    until(
      () => metrics(settings.TYPELOOM_URL),
      (text) => !text.includes("typeloom_jobs_unfinished{"),
      900_000,
    );
  const usage = (processes: readonly { url: string }[]) =>
    Promise.all(processes.map(({ url }) => metrics(url))).then((texts) => {
      const total = (name: string) =>
        texts.reduce((sum, text) => sum + Number(new RegExp(`^${name} (.*)`, "m").exec(text)?.[1]), 0);
      return {
        cpu: total("process_cpu_seconds_total"),
        megabytes: total("process_resident_memory_bytes") / 2 ** 20 / texts.length,
      };
    });

  const users = await Promise.all(
    Array.from({ length: USERS }, (_, index) => newUser(webs[index % 2]?.url ?? "", settings.TYPELOOM_URL)),
  );
  await drained();
  const before = await Promise.all([webs, workers].map(usage));
  await crowd(users);
  await drained();
  const after = await Promise.all([webs, workers].map(usage));
  report(
    "What that load cost",
    after.map(({ cpu, megabytes }, index) => ({
      processes: index === 0 ? "2 web" : "2 workers",
      "CPU seconds": cpu - (before[index]?.cpu ?? 0),
      "MB each": megabytes,
    })),
  );
} finally {
  await Promise.all([images.close(), sandbox.stop()]);
  await Promise.all([postgres.close(), redis?.stop()]);
}
