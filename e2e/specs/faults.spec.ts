import { createDatabase } from "@typeloom/db";
import { startSandbox } from "@typeloom/sandbox";
import { signUp } from "../support/account.ts";
import { openDatabase } from "../support/databases.ts";
import { saveSchema } from "../support/drafts.ts";
import { expect, test } from "../support/fixtures.ts";
import { startProduct } from "../support/product.ts";
import { createProject, deploy, settled, until } from "../support/projects.ts";
import { hasRedis, startOwnPostgres, startRedis, startTypeDBProxy } from "../support/services.ts";

const BEFORE = "define attribute name, value string; entity person, owns name;";
const AFTER = `${BEFORE} entity marker;`;
/** Its second step would leave two markers if it ran twice. */
const SCRIPT = "define entity marker; end;\ninsert $_ isa marker; end;";
const isDataStep = (_, body) => body.includes("isa marker");
const isCommit = (path) => path.endsWith("/commit");

for (const queue of ["PostgreSQL", "Redis"]) {
  test.describe(`with the queue on ${queue}`, { tag: "@faults" }, () => {
    test.describe.configure({ mode: "default" });
    test.skip(queue === "Redis" && !hasRedis, "redis-server is not installed");
    let postgres, redis, sandbox, typedb, product, direct;

    test.beforeAll(async () => {
      sandbox = process.env.TYPEDB_URL ? undefined : await startSandbox({ port: 0 });
      direct = { ...process.env, TYPEDB_URL: sandbox?.url ?? process.env.TYPEDB_URL };
      [postgres, redis, typedb] = await Promise.all([
        startOwnPostgres(),
        queue === "Redis" ? startRedis() : undefined,
        startTypeDBProxy(direct.TYPEDB_URL),
      ]);
      product = await startProduct({
        DATABASE_URL: postgres.url,
        REDIS_URL: redis?.url ?? "",
        TYPEDB_URL: typedb.url,
        JOB_LEASE_SECONDS: "6",
        LOG_LEVEL: "silent",
      });
    });
    test.afterAll(async () => {
      await product?.stop();
      await Promise.all([postgres?.close(), redis?.stop(), typedb?.stop(), sandbox?.close()]);
    });

    /** A populated database with a planned migration, and a way to check that it then ran exactly once. */
    async function planned(account) {
      const owner = account ?? (await signUp(product.url));
      const project = await createProject(
        owner,
        { "main.tql": BEFORE, "data.tql": 'insert $_ isa person, has name "kept";' },
        { deploy: true },
      );
      const { projectId, environmentId } = project;
      const versionNumber = await saveSchema(owner, project, AFTER);
      const { number } = await owner.api.deployments.create.mutate({
        projectId,
        environmentId,
        versionNumber,
        choices: { script: SCRIPT },
      });
      const { digest } = await settled(owner, projectId, number);
      const database = await openDatabase(owner, projectId, "development", direct);
      return {
        owner,
        database,
        path: project.path,
        confirm: () => owner.api.deployments.confirm.mutate({ projectId, number, digest, allow: [] }),
        status: async () => (await owner.api.deployments.get.query({ projectId, number })).status,
        log: async () =>
          (
            await owner.api.jobs.list.query({
              projectId,
              subjectId: (await owner.api.deployments.get.query({ projectId, number })).id,
            })
          ).at(-1).log,
        async expectAppliedOnce() {
          expect(await settled(owner, projectId, number)).toMatchObject({ status: "succeeded", error: null });
          expect(await database.values("match $m isa marker; reduce $v = count;")).toEqual([1]);
          expect(await database.values("match $_ isa person, has name $v;")).toEqual(["kept"]);
        },
      };
    }

    for (const [moment, when, matches, committed] of [
      ["in mid-migration", "after", isDataStep, false],
      ["after the commit, before its reply", "after", isCommit, true],
    ]) {
      test(`a worker killed ${moment} is replaced, and nothing is applied twice`, async () => {
        const run = await planned();
        const held = typedb.hold(when, matches);
        await run.confirm();
        const release = await held;
        await product.worker.stop("SIGKILL");
        release();
        expect((await run.database.schema()).includes("entity marker")).toBe(committed);
        await product.worker.start();
        await run.expectAppliedOnce();
      });
    }

    test("a restart of PostgreSQL in mid-migration loses nothing", async ({ pageOf }) => {
      const run = await planned();
      const page = await pageOf(run.owner);
      await page.goto(`${run.path}/deploy`);
      const held = typedb.hold("before", isCommit);
      await run.confirm();
      const release = await held;
      await expect(page.getByText("Migrating")).toBeVisible();

      await postgres.stop();
      expect((await fetch(`${product.url}/api/ready`)).status).toBe(503);
      release();
      await expect.poll(run.database.schema).toContain("entity marker");
      await postgres.start();
      await until(
        () => run.status().catch(String),
        (status) => status === "succeeded",
      );
      await run.expectAppliedOnce();
      await expect(page.getByRole("link", { name: "Version 2" })).toBeVisible();
    });

    test("accepted work finishes after the queue loses its contents", async () => {
      const [queued, later] = [await planned(), await planned()];
      await product.worker.stop();
      await queued.confirm();
      if (redis) await redis.stop();
      else await emptyQueue(postgres.url);
      await later.confirm();
      await redis?.start();
      await product.worker.start();
      await queued.expectAppliedOnce();
      await later.expectAppliedOnce();
    });

    test("a migration waits, visibly, while TypeDB is away", async () => {
      const run = await planned();
      const held = typedb.hold("after", isDataStep);
      await run.confirm();
      const release = await held;
      typedb.stop();
      release();
      await expect.poll(async () => (await run.log()).join("\n")).toContain("Trying again");
      await typedb.start();
      await run.expectAppliedOnce();
    });

    test("one team's long jobs do not starve another's", async () => {
      const busy = await signUp(product.url);
      const runs = [];
      for (let count = 0; count < 4; count++) runs.push(await planned(busy));
      const holds = runs.map(() => typedb.hold("before", isDataStep));
      for (const run of runs) await run.confirm();
      await Promise.all(holds.slice(0, 2));

      const other = await signUp(product.url);
      await deploy(other, await createProject(other, { "main.tql": BEFORE }), 1);
      expect(await Promise.all(runs.map((run) => run.status()))).toEqual(Array(4).fill("running"));
      for (const held of holds) (await held)();
      for (const run of runs) await run.expectAppliedOnce();
    });
  });
}

async function emptyQueue(url) {
  const db = createDatabase(url);
  await expect.poll(() => db.$executeRaw`DELETE FROM bullmq.job`).toBeGreaterThan(0);
  await db.$disconnect();
}
