import { addTeammate } from "../support/account.ts";
import { Designer, draftOf } from "../support/designer.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject } from "../support/projects.ts";

const SCHEMA = { "main.tql": "define\n\nentity book;\n\nentity shelf;\n" };

test("two browsers edit at once and converge, and a viewer only watches", { tag: "@designer" }, async ({
  page,
  owner,
  pageOf,
}) => {
  const project = await createProject(owner, SCHEMA);
  const mine = await Designer.open(page, project);
  const theirs = await Designer.open(await pageOf(await addTeammate(owner, "editor")), project);
  await expect(mine.button("Editor is here")).toBeVisible();

  await mine.find("book");
  await theirs.typeAtEnd("\n# Typed while a teammate draws: ");
  await Promise.all([
    theirs.page.keyboard.type("one two three four five six", { delay: 30 }),
    (async () => {
      for (const attribute of ["title", "isbn", "blurb"]) await mine.answer("Add an attribute", attribute);
    })(),
  ]);
  const expected = `define

entity book,
  owns title,
  owns isbn,
  owns blurb;

entity shelf;

attribute title, value string;
attribute isbn, value string;
attribute blurb, value string;

# Typed while a teammate draws: one two three four five six`;
  await expect.poll(async () => (await draftOf(owner, project))["schema/main.tql"]).toBe(expected);
  for (const { editor } of [mine, theirs]) await expect(editor).toContainText(expected.replaceAll("\n", ""));
  await expect(mine.editor.locator(".cm-ySelectionInfo")).toHaveText("Editor");
  await theirs.card("shelf").hover();
  await expect(page.getByRole("region", { name: "Canvas" }).getByText("Editor")).toBeVisible();

  const viewer = await addTeammate(owner, "viewer");
  const watching = await Designer.open(await pageOf(viewer), project, "?type=book");
  await expect(watching.page.getByText("Read-only")).toBeVisible();
  await expect(watching.button("New entity")).toHaveCount(0);
  await expect(watching.inspector.getByLabel("Abstract")).toBeDisabled();
  await expect(
    viewer.api.liveDraft.push.mutate({ projectId: project.projectId, branchId: project.branchId, update: "AAA=" }),
  ).rejects.toThrow(/editor role/);

  await mine.button("Undo").click();
  await expect(watching.card("book")).not.toContainText("blurb");
  await expect(watching.editor).toContainText("one two three four five six");
});

test("a dropped connection and a reload lose nothing", { tag: "@designer" }, async ({ page, owner }) => {
  const project = await createProject(owner, SCHEMA);
  const designer = await Designer.open(page, project);
  await page.route("**/liveDraft.push*", (route) => route.abort());
  await designer.create("entity", "reader");
  await expect(page.getByText("Offline")).toBeVisible();

  await page.reload();
  await expect(designer.card("reader")).toBeVisible();
  expect((await draftOf(owner, project))["schema/main.tql"]).not.toContain("reader");
  await page.unrouteAll();
  await designer.saved();
  expect((await draftOf(owner, project))["schema/main.tql"]).toContain("entity reader;");
});
