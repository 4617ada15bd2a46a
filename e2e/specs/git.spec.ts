import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { repositoryPath } from "@typeloom/testing";
import { addTeammate } from "../support/account.ts";
import { openDatabase } from "../support/databases.ts";
import { saveSchema } from "../support/drafts.ts";
import { test as base, expect } from "../support/fixtures.ts";
import { GIT_TOKEN, startGitServer } from "../support/git-server.ts";
import { createProject, settled, until } from "../support/projects.ts";
import { linkRepository } from "../support/webhooks.ts";

const schema = (...labels) =>
  `define\nentity person, ${labels.map((label) => `owns ${label}`).join(", ")};\n${labels.map((label) => `attribute ${label}, value string;\n`).join("")}`;
const files = (...labels) => ({ "db/schema/main.tql": schema(...labels) });
const NAMES = "match $_ isa person, has name $v;";

const test = base.extend({
  // A linked project whose first commit is deployed, and which holds one person.
  async linked({ owner }, use) {
    const repository = await startGitServer();
    const project = await createProject(owner);
    const hooks = await linkRepository(owner, project, repository.url);
    const first = repository.commit({ ...files("name", "nick"), "README.md": "Not ours" });
    expect(await hooks.deliver(first)).toMatchObject({ status: "accepted", deployments: [{ status: "succeeded" }] });
    const database = await openDatabase(owner, project.projectId);
    await database.run("write", 'insert $_ isa person, has name "kept", has nick "k";');
    await use({ ...project, repository, hooks, database, first });
    repository.close();
  },
});

test.describe("a git push", { tag: "@teams" }, () => {
  test("migrates the database with its data, once, and never backwards", async ({ owner, linked }) => {
    const { projectId, branchId, repository, hooks, database, first } = linked;
    const skipped = repository.commit(files("name", "nick", "city"));
    const renamed = schema("name", "handle", "city").replace("attribute handle", "# @renamed-from(nick)\n$&");
    const latest = repository.commit({ "db/schema/main.tql": renamed });

    const replies = await Promise.all([
      hooks.announce(latest, { id: "same" }),
      hooks.announce(latest, { id: "same" }),
      hooks.announce(latest),
    ]);
    expect(replies.map(({ status }) => status).sort()).toEqual(["duplicate", "received", "received"]);
    expect((await hooks.handled()).map(({ status }) => status).sort()).toEqual(["accepted", "accepted", "ignored"]);
    expect(await database.values("match $_ isa person, has handle $v;")).toEqual(["k"]);
    expect(await owner.api.drafts.tree.query({ projectId, branchId })).toEqual({ "schema/main.tql": renamed });

    for (const late of [skipped, first])
      expect(await hooks.deliver(late)).toMatchObject({
        status: "ignored",
        outcome: expect.stringContaining("later commit"),
      });
    await owner.api.git.redeliver.mutate({ projectId, deliveryId: (await hooks.handled()).at(-1).id });
    await hooks.handled();
    expect((await owner.api.deployments.list.query({ projectId })).items).toHaveLength(2);
    expect(await database.values("match $_ isa person, has handle $v;")).toEqual(["k"]);
  });

  test("is refused when forged, and passed over when it asks for nothing", async ({
    linked: { repository, hooks, database },
  }) => {
    const commit = repository.commit(files("name", "nick", "city"));
    expect(await hooks.announce(commit, { key: "a guess" })).toMatchObject({ code: 401 });
    expect(await hooks.handled()).toHaveLength(1);

    expect(await hooks.send("ping", { zen: "" })).toEqual({ code: 200, status: "ignored" });
    await hooks.send("push", { ref: "refs/tags/v1", after: commit });
    await hooks.send("push", { ref: "refs/heads/other", after: commit });
    await hooks.announce("b".repeat(40));
    expect((await hooks.handled()).slice(0, -1).map(({ status }) => status)).toEqual(Array(4).fill("ignored"));
    expect(await database.schema()).not.toContain("city");
  });

  test("leaves the database alone when the schema is broken or data would go", async ({ page, linked }) => {
    const { path, repository, hooks, database } = linked;
    await hooks.deliver(repository.commit({ "db/schema/main.tql": "define\nentity person,\n  owns nmae;" }));
    await hooks.deliver(repository.commit(files("name")));
    expect(await database.values("match $_ has nick $v;")).toEqual(["k"]);

    await page.goto(`${path}/settings`);
    const log = page.getByRole("list", { name: "Deliveries" });
    await expect(log).toContainText(/schema\/main\.tql:3: .*nmae/);
    await log.getByRole("link", { name: "Needs confirmation" }).click();
    await page.getByLabel("Allow deletes-data").check();
    await page.getByRole("button", { name: "Deploy to development" }).click();
    await expect(page.getByText("was deployed to development")).toBeVisible();
    expect(await database.schema()).not.toContain("nick");
    expect(await database.values(NAMES)).toEqual(["kept"]);
  });

  test("waits after a force push, even when the step back is safe", async ({
    linked: { repository, hooks, database, first },
  }) => {
    await hooks.deliver(repository.commit(files("name", "nick", "city")));
    repository.git("reset", "--hard", first);
    for (const next of [{}, { "README.md": "And another commit" }]) {
      expect(await hooks.deliver(repository.commit(next))).toMatchObject({ deployments: [{ status: "waiting" }] });
    }
    expect(await database.schema()).toContain("city");
  });

  test("to a protected environment needs someone other than the commit's author", async ({ owner, linked }) => {
    const { projectId, environmentId, repository, hooks, database } = linked;
    await owner.api.environments.protect.mutate({ projectId, environmentId, protected: true });
    const [{ number }] = (await hooks.deliver(repository.commit(files("name", "nick", "city"), { email: owner.email })))
      .deployments;
    const consent = { projectId, number, digest: (await settled(owner, projectId, number)).digest, allow: [] };
    await expect(owner.api.deployments.approve.mutate(consent)).rejects.toThrow("other than its author");
    await (await addTeammate(owner, "editor")).api.deployments.approve.mutate(consent);
    expect(await settled(owner, projectId, number)).toMatchObject({ status: "succeeded", approverName: "Editor" });
    expect(await database.schema()).toContain("city");
  });

  test("of a pull request gets checks and a commit status, and deploys nothing", async ({
    linked: { repository, hooks, database },
  }) => {
    const required = schema("name", "nick", "city").replace("owns city", "owns city @card(1)");
    for (const [text, state] of [
      [schema("name", "nick", "city"), "success"],
      [required, "failure"],
    ]) {
      const sha = repository.commit({ "db/schema/main.tql": text }, { ref: "refs/pull/7/head" });
      await hooks.send("pull_request", {
        action: "synchronize",
        number: 7,
        pull_request: { head: { sha }, base: { ref: "main" } },
      });
      expect((await hooks.handled())[0].deployments).toEqual([]);
      expect(repository.statuses.at(-1)).toMatchObject({
        path: `/api/v3/repos/team/repository/statuses/${sha}`,
        body: { state, context: "typeloom" },
      });
    }
    expect(await database.schema()).not.toContain("city");
  });

  test("can come from the designer, and touches only the project's files", async ({ owner, linked }) => {
    const { projectId, repository, first } = linked;
    const number = await saveSchema(owner, linked, schema("name", "nick", "city"), "Add the city");
    const { jobId } = await owner.api.git.push.mutate({ projectId, number, branch: "design/city" });
    expect(
      await until(
        () => owner.api.jobs.get.query({ projectId, jobId }),
        (job) => job.finishedAt,
      ),
    ).toMatchObject({ error: null });
    expect(repository.onServer("log", "-1", "--format=%P %s", "design/city")).toBe(`${first} Add the city`);
    expect(repository.onServer("diff", "--name-only", "main", "design/city")).toBe("db/schema/main.tql");
    expect(repository.onServer("fsck", "--strict")).toBe("");
  });
});

test("a versioned repository runs its migration files as written, and rolls back by them", { tag: "@teams" }, async ({
  owner,
}) => {
  const repository = await startGitServer();
  const project = await createProject(owner);
  const { projectId, environmentId } = project;
  const link = { projectId, provider: "github", url: repository.url, folder: "db", branches: [] };
  await expect(owner.api.git.saveLink.mutate({ ...link, token: `not-${GIT_TOKEN}` })).rejects.toThrow(
    "refused the token",
  );
  const hooks = await linkRepository(owner, project, repository.url);

  repository.commit(files("name"));
  execFileSync("node", [repositoryPath("apps/cli/bin/typeloom.js"), "migrate", "new", "start"], {
    cwd: join(repository.work, "db"),
    stdio: "pipe",
  });
  await hooks.deliver(repository.commit({}));
  expect(await hooks.deliver(repository.commit(files("name", "city")))).toMatchObject({
    status: "failed",
    deployments: [],
  });
  await hooks.deliver(
    repository.commit({
      "db/migrations/0002_city.tql":
        'define attribute city, value string; person owns city; end;\ninsert $_ isa person, has name "seeded"; end;',
      "db/migrations/0002_city.down.tql": "undefine owns city from person; city; end;",
    }),
  );
  const database = await openDatabase(owner, projectId);
  expect(await database.values(NAMES)).toEqual(["seeded"]);

  const { number } = await owner.api.deployments.rollBack.mutate({ projectId, environmentId });
  const { digest, plan } = await settled(owner, projectId, number);
  expect(plan.migrations).toMatchObject([{ action: "revert", file: { name: "0002_city" } }]);
  await owner.api.deployments.confirm.mutate({
    projectId,
    number,
    digest,
    allow: plan.hazards.map(({ name }) => name),
  });
  await settled(owner, projectId, number);
  expect(await database.schema()).not.toContain("attribute city");
  repository.close();
});
