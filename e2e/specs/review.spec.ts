import { addTeammate } from "../support/account.ts";
import { openDatabase } from "../support/databases.ts";
import { saveSchema, writeDraft } from "../support/drafts.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject } from "../support/projects.ts";

const BASE = `define

attribute code, value integer;
attribute note, value string;

entity account,
  owns code @key,
  owns note;
`;
const adding = (label) =>
  `${BASE.replace("owns note;", `owns note,\n  owns ${label};`)}\nattribute ${label}, value string;\n`;

test.describe("a change request", { tag: "@teams" }, () => {
  let project;
  let branch;
  test.beforeEach(async ({ owner }) => {
    const files = {
      "main.tql": BASE,
      "data.tql": 'insert $_ isa account, has code 1, has note "n";',
      "notes.tql": "match $_ has note $note;",
    };
    project = await createProject(owner, files, { deploy: true });
    const { id: branchId } = await owner.api.branches.create.mutate({ projectId: project.projectId, name: "work" });
    branch = { projectId: project.projectId, branchId };
  });
  const open = (owner) => owner.api.review.open.mutate({ ...branch, title: "A change", description: "" });
  const mainSchema = async (owner) => (await owner.api.drafts.tree.query(project))["schema/main.tql"];

  test("is previewed, checked, discussed, approved and merged with what happened meanwhile", async ({
    page,
    owner,
    pageOf,
  }) => {
    await saveSchema(owner, branch, adding("city"));
    const preview = await openDatabase(owner, project.projectId, "preview/work");
    await expect.poll(() => preview.schema().catch(String)).toContain("city");
    await expect.poll(() => preview.values("match $_ has note $v;")).toEqual(["n"]);
    await saveSchema(owner, project, adding("phone"));
    await writeDraft(owner, project, { "schema/main.tql": `${adding("phone")}\nentity unsaved;\n` });

    await page.goto(`${project.path}/changes`);
    await page.getByRole("button", { name: "Request review" }).click();
    await page.getByLabel("Title").fill("Add the <b>city</b>");
    await page.getByRole("button", { name: "Open change request" }).click();
    await expect(page.getByRole("heading", { name: "Add the <b>city</b>" })).toBeVisible();
    await expect(page.getByRole("list", { name: "Checks" }).getByRole("img", { name: "passed" })).toHaveCount(3);
    await expect(page.getByRole("list", { name: "Changes" })).not.toContainText("phone");

    const reviewer = await pageOf(await addTeammate(owner, "editor"));
    await reviewer.goto(page.url());
    async function comment(button, text) {
      await reviewer.getByRole("button", { name: button }).first().click();
      await reviewer.getByRole("dialog").getByLabel("Comment", { exact: true }).fill(text);
      await reviewer.getByRole("button", { name: "Add comment" }).click();
      await expect(page.getByText(text)).toBeVisible();
    }
    await comment("Comment on city", "On the type");
    await reviewer.getByRole("radio", { name: "Text" }).click();
    await comment("Comment on line 8 of schema/main.tql", "On the line");
    await reviewer.getByRole("button", { name: "Approve" }).click();
    await expect(page.getByText("approved", { exact: true })).toBeVisible();

    await page.getByRole("button", { name: "Merge" }).click();
    await expect(page.getByText("Merged into main as version 4")).toBeVisible();
    for (const part of ["owns city", "owns phone", "entity unsaved"]) expect(await mainSchema(owner)).toContain(part);
    await expect.poll(preview.exists).toBe(false);
  });

  test("shows what it deletes and the saved queries that it breaks", async ({ page, owner }) => {
    await saveSchema(owner, branch, "define attribute code, value integer; entity account, owns code @key;");
    await page.goto(`${project.path}/changes/${(await open(owner)).number}`);
    await expect(page.getByRole("list", { name: "Changes" })).toContainText("Breaks queries/notes.tql");
    await expect(page.getByRole("list", { name: "Hazards" })).toContainText("deletes-data");
    await expect(page.getByRole("img", { name: "passed with hazards" })).toBeVisible();
  });

  test("has a real conflict settled by choosing a side", async ({ page, owner }) => {
    await saveSchema(owner, branch, BASE.replace("owns note", "owns note @card(0..2)"));
    await saveSchema(owner, project, BASE.replace("owns note", "owns note @card(0..5)"));
    const { number } = await open(owner);
    const seen = { ...branch, number, heads: (await owner.api.review.get.query({ ...branch, number })).heads };
    await expect(owner.api.review.merge.mutate(seen)).rejects.toThrow("Settle the conflicts");

    await page.goto(`${project.path}/changes/${number}`);
    await page.getByLabel("Keep work").check();
    await page.getByRole("button", { name: "Settle the conflicts" }).click();
    await expect(page.getByRole("list", { name: "Checks" })).toContainText("The schema is valid");
    await expect(owner.api.review.merge.mutate(seen)).rejects.toThrow("A new version was saved");
    await page.getByRole("button", { name: "Merge" }).click();
    await expect(page.getByText("Merged into main")).toBeVisible();
    expect(await mainSchema(owner)).toContain("owns note @card(0..2)");
  });
});
