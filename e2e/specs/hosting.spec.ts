import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { startSandbox } from "@typeloom/sandbox";
import { temporaryFolder } from "@typeloom/testing";
import getPort from "get-port";
import { signUp } from "../support/account.ts";
import { openDatabase } from "../support/databases.ts";
import { saveSchema } from "../support/drafts.ts";
import { expect, test } from "../support/fixtures.ts";
import { GIT_TOKEN, startGitServer } from "../support/git-server.ts";
import { assembleImages } from "../support/images.ts";
import { createProject, deploy } from "../support/projects.ts";
import { hasRedis, startRedis } from "../support/services.ts";
import { startSystemPostgres } from "../support/system-postgres.ts";

const secret = () => randomBytes(24).toString("hex");
const SCHEMA =
  "define attribute name, value string; entity person, owns name @key, plays pair:member; relation pair, relates member @card(2);";
const DATA = 'insert $a isa person, has name "a"; $b isa person, has name "b"; pair (member: $a, member: $b);';

test.describe("the images' own commands", { tag: "@hosting" }, () => {
  test.describe.configure({ mode: "serial" });
  test.skip(!hasRedis, "redis-server is not installed");
  const scratch = [];
  let images, settings, web, worker, owner, project;

  /** New, empty services. The sandbox stands in for the TypeDB image, factory password and all. */
  async function newServices(typedbPort) {
    const [postgres, redis, typedb] = await Promise.all([
      startSystemPostgres(),
      startRedis(),
      startSandbox({ port: typedbPort }),
    ]);
    scratch.push(postgres.close, redis.stop, typedb.close);
    return { DATABASE_URL: postgres.url, REDIS_URL: redis.url, TYPEDB_URL: typedb.url };
  }
  const closeServices = () => Promise.all(scratch.splice(0).map((close) => close()));

  test.beforeAll(async () => {
    images = assembleImages();
    const port = await getPort();
    settings = {
      ...(await newServices(await getPort())),
      ...{
        TYPELOOM_AUTH_SECRET: secret(),
        TYPELOOM_ENCRYPTION_KEYS: secret(),
        TYPEDB_PASSWORD: secret(),
        METRICS_TOKEN: secret(),
      },
      TYPELOOM_URL: `http://127.0.0.1:${port}`,
    };
    expect(await images.admin(settings, "setup")).toContain("Replaced the factory password");
    [web, worker] = await Promise.all([images.start("web", settings, port), images.start("worker", settings)]);
    owner = await signUp(web.url);
    project = await createProject(owner, { "main.tql": SCHEMA, "data.tql": DATA }, { deploy: true });
  });
  test.afterAll(async () => {
    await images?.close();
    await closeServices();
  });

  test("refuse to start with a wrong setting, and name it", async () => {
    for (const target of ["web", "worker"]) {
      await expect(images.start(target, { ...settings, TYPELOOM_AUTH_SECRET: "short" })).rejects.toThrow(
        "TYPELOOM_AUTH_SECRET: must be at least 32",
      );
    }
  });

  test("serve pages, and metrics to whoever has the token", async ({ pageOf }) => {
    const page = await pageOf(owner);
    await page.goto(`${project.path}/deploy`);
    await expect(page.getByText("Deployed", { exact: true })).toBeVisible();

    const metrics = ({ url }, token) => fetch(`${url}/api/metrics`, { headers: { authorization: `Bearer ${token}` } });
    expect((await metrics(web, "a guess")).status).toBe(401);
    expect(await (await metrics(web, settings.METRICS_TOKEN)).text()).toContain(
      'typeloom_request_seconds_count{route="projects.create",outcome="OK"} 1',
    );
    expect(await (await metrics(worker, settings.METRICS_TOKEN)).text()).toContain(
      'typeloom_job_seconds_count{kind="plan",status="succeeded"} 1',
    );
  });

  test("keep users' addresses off the private network, and secrets out of the log", async () => {
    const { projectId } = project;
    const repository = await startGitServer();
    scratch.push(repository.close);
    const connection = {
      addresses: settings.TYPEDB_URL,
      username: "admin",
      password: settings.TYPEDB_PASSWORD,
      databaseName: "any",
    };
    await expect(owner.api.environments.pullFrom.mutate({ projectId, connection })).rejects.toThrow("private address");
    const link = { projectId, provider: "github", url: repository.url, folder: "", token: GIT_TOKEN, branches: [] };
    await expect(owner.api.git.saveLink.mutate(link)).rejects.toThrow("private address");

    await expect.poll(() => web.lines.join("\n")).toMatch(/"requestId":"[\w-]+".*"route":"git\.saveLink"/);
    expect(worker.lines.join("\n")).toMatch(/"jobId":"\w+".*"job ended"/);
    for (const hidden of [GIT_TOKEN, settings.TYPEDB_PASSWORD, owner.cookie.split("=")[1]])
      expect([...web.lines, ...worker.lines].join("\n")).not.toContain(hidden);
  });

  test("back up everything, and restore it on empty servers", async () => {
    const folder = temporaryFolder();
    await images.admin(settings, "backup", join(folder.path, "backup"));
    await Promise.all([web.stop(), worker.stop()]);
    expect(worker.lines.at(-1)).toContain("finishing the jobs under way");
    await closeServices();

    settings = { ...settings, ...(await newServices(Number(new URL(settings.TYPEDB_URL).port))) };
    expect(await images.admin(settings, "restore", join(folder.path, "backup"))).toMatch(
      /Restored PostgreSQL\.\nRestored typeloom_/,
    );
    expect(await images.admin(settings, "restore", join(folder.path, "backup"))).not.toContain("Restored");
    folder.remove();
    await Promise.all([images.start("web", settings, Number(new URL(web.url).port)), images.start("worker", settings)]);

    await deploy(owner, project, await saveSchema(owner, project, `${SCHEMA} entity added;`));
    const database = await openDatabase(owner, project.projectId, "development", settings);
    expect(await database.values("match pair (member: $p); $p has name $v;")).toEqual(["a", "b"]);
    expect((await owner.api.teams.audit.query({ teamId: owner.teamId })).items.at(-1).summary).toBe("created the team");
  });
});
