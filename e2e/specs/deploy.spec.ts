import { addTeammate } from "../support/account.ts";
import { locateDatabase, openDatabase } from "../support/databases.ts";
import { saveSchema, writeDraft } from "../support/drafts.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject, deploy, settled } from "../support/projects.ts";

const FIRST = `define
attribute code, value integer;
attribute mail, value string;
entity account, owns code @key, owns mail;
`;
const WITH_PLAN = `${FIRST}attribute plan, value string;\naccount owns plan;\n`;

test.describe("deploying", { tag: "@teams" }, () => {
  let project;
  let database;
  test.beforeEach(async ({ owner }) => {
    project = await createProject(
      owner,
      { "main.tql": FIRST, "data.tql": 'insert $_ isa account, has code 1, has mail "a@example.com";' },
      { deploy: true },
    );
    database = await openDatabase(owner, project.projectId);
  });

  async function plan(owner, schema, environmentId = project.environmentId) {
    const { projectId } = project;
    const { number } = await owner.api.deployments.create.mutate({
      projectId,
      environmentId,
      versionNumber: await saveSchema(owner, project, schema),
    });
    return settled(owner, projectId, number);
  }

  async function run(page) {
    await page.getByRole("button", { name: "Deploy to development" }).click();
    await expect(page.getByText("was deployed to development")).toBeVisible();
  }

  test("asks about a rename and a default, and rolls back with the data", async ({ page, owner }) => {
    const { number } = await plan(
      owner,
      WITH_PLAN.replaceAll("mail", "email").replace("owns plan", "owns plan @card(1)"),
    );
    await page.goto(`${project.path}/deploy/${number}`);
    await expect(page.getByText("This plan cannot run yet")).toBeVisible();
    await page.getByRole("button", { name: "Yes, it is a rename" }).click();
    await expect(page.getByText("mail is renamed to email.", { exact: true })).toBeVisible();
    await page.getByLabel("Default plan of account").fill('the "free" one');
    await page.getByRole("button", { name: "Fill in" }).click();
    await run(page);
    expect(await database.values("match $_ has email $v;")).toEqual(["a@example.com"]);
    expect(await database.values("match $_ has plan $v;")).toEqual(['the "free" one']);

    await page.goto(`${project.path}/deploy`);
    await page.getByRole("button", { name: "More for development" }).click();
    await page.getByRole("menuitem", { name: "Roll back" }).click();
    await page.getByLabel("Allow deletes-data").check();
    await run(page);
    expect(await database.values("match $_ has mail $v;")).toEqual(["a@example.com"]);
  });

  test("verifies an edited script, and runs its data step", async ({ page, owner }) => {
    const { number, plan: prepared } = await plan(owner, WITH_PLAN);
    await page.goto(`${project.path}/deploy/${number}`);
    async function edit(extra) {
      await page.getByRole("button", { name: "Edit the script" }).click();
      await page.getByRole("textbox", { name: "Migration script" }).fill(`${prepared.migrations[0].script}\n${extra}`);
      await page.getByRole("button", { name: "Verify the script" }).click();
    }
    await edit("define entity stowaway; end;");
    await expect(page.getByRole("alert").filter({ hasText: "stowaway" })).toBeVisible();
    await edit('match $a isa account; insert $a has plan "old"; end;');
    await run(page);
    expect(await database.values("match $_ has plan $v;")).toEqual(["old"]);
  });

  test("to a protected environment takes a second person's approval of that exact plan", async ({
    page,
    owner,
    pageOf,
  }) => {
    const { projectId, path } = project;
    const editor = await addTeammate(owner, "editor");
    await page.goto(`${path}/deploy`);
    await page.getByRole("button", { name: "Add environment" }).click();
    await page.getByLabel("Name").fill("production");
    await page.getByLabel("Protected").check();
    await page.getByRole("dialog").getByRole("button", { name: "Add environment" }).click();
    await page.getByRole("button", { name: "Promote to production" }).click();
    await page.getByRole("button", { name: "Request approval" }).click();
    await expect(page.getByText("Waiting for approval")).toBeVisible();

    const { digest } = await settled(owner, projectId, 2);
    const consent = { projectId, number: 2, digest, allow: [] };
    await expect(owner.api.deployments.approve.mutate(consent)).rejects.toThrow("other than its author");
    await expect(editor.api.deployments.confirm.mutate(consent)).rejects.toThrow("already waiting");
    await expect(editor.api.deployments.approve.mutate({ ...consent, digest: "another" })).rejects.toThrow(
      "plan has changed",
    );

    const reviewer = await pageOf(editor);
    await reviewer.goto(page.url());
    await reviewer.getByRole("button", { name: "Approve and deploy" }).click();
    await expect(page.getByText("was deployed to production")).toBeVisible();
    expect(await (await openDatabase(owner, projectId, "production")).schema()).toContain("entity account");
  });

  test("refuses an unallowed hazard, and drops a plan that a later one overtook", async ({ owner }) => {
    const { projectId } = project;
    const losing = await plan(owner, "define attribute code, value integer; entity account, owns code @key;");
    await expect(
      owner.api.deployments.confirm.mutate({ projectId, number: losing.number, digest: losing.digest, allow: [] }),
    ).rejects.toThrow("allow deletes-data");
    await deploy(owner, project, await saveSchema(owner, project, WITH_PLAN));
    expect(await settled(owner, projectId, losing.number)).toMatchObject({ status: "cancelled" });
    expect(await database.values("match $_ has mail $v;")).toEqual(["a@example.com"]);
  });

  test("shows drift, which can be copied into a branch or undone", async ({ page }) => {
    await database.run("schema", "define attribute stray, value string; account owns stray;");
    await page.goto(`${project.path}/deploy`);
    await page.getByRole("button", { name: "More for development" }).click();
    await page.getByRole("menuitem", { name: "Check for drift" }).click();
    await expect(page.getByRole("list", { name: "Changes" })).toContainText("stray");

    await page.getByRole("button", { name: "Copy it into a branch" }).click();
    await expect(page.getByRole("region", { name: "TypeQL" })).toContainText("owns stray");
    await page.goto(`${project.path}/deploy`);
    await page.getByRole("button", { name: "Plan to undo it" }).click();
    await run(page);
    expect(await database.schema()).not.toContain("stray");
  });

  test("to a database of the team's own keeps its password hidden and leaves it when removed", async ({ owner }) => {
    const other = await createProject(owner, { "main.tql": WITH_PLAN });
    const { projectId } = other;
    const {
      url: addresses,
      database: databaseName,
      username,
      password,
    } = await locateDatabase(owner, project.projectId);
    const environment = {
      projectId,
      name: "theirs",
      protected: false,
      connection: { addresses, databaseName, username, password },
    };
    await expect(
      owner.api.environments.create.mutate({
        ...environment,
        connection: { ...environment.connection, password: "wrong" },
      }),
    ).rejects.toThrow(/password/);

    const { id: environmentId } = await owner.api.environments.create.mutate(environment);
    await deploy(owner, { ...other, environmentId }, 1);
    expect(await database.schema()).toContain("attribute plan");
    expect(JSON.stringify(await owner.api.projects.get.query({ projectId }))).not.toContain(password);

    const provisioned = await openDatabase(owner, projectId);
    await expect.poll(provisioned.exists).toBe(true);
    await owner.api.projects.delete.mutate({ projectId });
    await expect.poll(provisioned.exists).toBe(false);
    expect(await database.exists()).toBe(true);
  });
});

test("restoring a version keeps unsaved work as a version of its own", async ({ page, owner }) => {
  const project = await createProject(owner, { "main.tql": FIRST });
  const { projectId, branchId } = project;
  await saveSchema(owner, project, WITH_PLAN);
  await writeDraft(owner, project, { "schema/main.tql": `${WITH_PLAN}entity unsaved;` });
  await page.goto(`${project.path}/versions/1`);
  await page.getByRole("button", { name: "Restore" }).click();
  await page.getByRole("button", { name: "Restore version" }).click();
  await expect(page.getByRole("heading", { name: "v4 Restore version 1" })).toBeVisible();
  expect(await owner.api.drafts.tree.query({ projectId, branchId })).toEqual({ "schema/main.tql": FIRST });

  await page.goto(`${project.path}/versions/compare?from=1&to=3&view=text`);
  await expect(page.getByText("entity unsaved;").first()).toBeVisible();
});
