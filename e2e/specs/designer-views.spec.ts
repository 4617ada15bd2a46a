import { readFileSync } from "node:fs";
import { startSandbox } from "@typeloom/sandbox";
import { connect } from "@typeloom/typedb";
import { strFromU8, unzipSync } from "fflate";
import { Designer, draftOf } from "../support/designer.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject } from "../support/projects.ts";

const SCHEMA = `define

# Anything on a shelf.
entity book,   owns title, plays loan:lent; # kept as it is
entity reader, plays loan:borrower;
entity shelf;
relation loan, relates lent, relates borrower;
attribute title, value string;

fun on_loan() -> { book }:
  match loan (lent: $book);
  return { $book };
`;
const FILES = { "main.tql": SCHEMA, "titles.tql": "match $b isa book, has title $t;\n" };

test("canvas and text follow each other, under one history", { tag: "@designer" }, async ({ page, owner }) => {
  const project = await createProject(owner, FILES);
  const designer = await Designer.open(page, project);
  const bookWasAt = await designer.position("book");

  await designer.editor.getByText("shelf", { exact: true }).click();
  await expect(page.getByRole("group", { name: "entity shelf" })).toHaveClass(/selected/);
  await designer.header("reader").click();
  await expect(designer.editor.locator(".cm-activeLine")).toContainText("entity reader");

  await designer.typeAtEnd("entity author owns");
  await expect(page.getByText("The canvas is paused")).toBeVisible();
  await expect(designer.card("book")).toBeVisible();
  await page.keyboard.type(" titel;");
  await designer.button("Fit to view").click();
  await expect(designer.card("author")).toHaveAttribute("data-problem", "error");
  await expect(designer.problems).toContainText("titel");
  expect(await designer.position("book")).toBe(bookWasAt);

  await designer.header("book").dblclick();
  await designer.answer("Rename book", "volume");
  await expect(designer.card("volume")).toBeVisible();
  expect(await designer.position("volume")).toBe(bookWasAt);
  await designer.saved();
  const renamed = await draftOf(owner, project);
  expect(renamed["queries/titles.tql"]).toBe("match $b isa volume, has title $t;\n");
  expect(renamed["schema/main.tql"]).toContain("# @renamed-from(book)\nentity volume,   owns title");

  await page.keyboard.press("Delete");
  const dialog = page.getByRole("dialog", { name: "Delete volume?" });
  await expect(dialog).toContainText("on_loan");
  await expect(dialog).toContainText("queries/titles.tql");
  await dialog.getByRole("button", { name: "Delete" }).click();
  await expect(designer.card("volume")).toHaveCount(0);

  while (await designer.button("Undo").isEnabled()) await page.keyboard.press("ControlOrMeta+z");
  await designer.saved();
  expect(await draftOf(owner, project)).toMatchObject({
    "schema/main.tql": SCHEMA,
    "queries/titles.tql": FILES["titles.tql"],
  });
});

test("positions, notes, groups and saved views outlive a reload", { tag: "@designer" }, async ({ page, owner }) => {
  const designer = await Designer.open(page, await createProject(owner, FILES));
  await designer.header("shelf").click();
  await page.keyboard.press("g");
  await designer.answer("Title of the group", "Furniture");
  const before = await designer.position("shelf");
  await page
    .getByText("Furniture")
    .dragTo(page.locator(".react-flow__pane"), { targetPosition: { x: 400, y: 680 }, steps: 3 });
  await expect.poll(() => designer.position("shelf")).not.toBe(before);
  const moved = await designer.position("shelf");

  await page.keyboard.press("n");
  await page.getByRole("textbox", { name: "Note" }).fill("Ask about <b>e-books</b>");
  await designer.find("reader");
  await designer.button("Focus on this type").click();
  await expect(page.locator("[data-card]")).toHaveCount(2);
  await designer.button("Saved views").click();
  await page.getByRole("menuitem", { name: "Save this view" }).click();
  await designer.answer("Name of the view", "Lending");
  await designer.button("Show all types").click();
  await expect(designer.card("book")).toBeVisible();

  await page.reload();
  await designer.button("Fit to view").click();
  expect(await designer.position("shelf")).toBe(moved);
  await expect(page.getByText("Ask about <b>e-books</b>")).toBeVisible();
  await designer.button("Saved views").click();
  await page.getByRole("menuitem", { name: "Lending" }).click();
  await expect(page.locator("[data-card]")).toHaveCount(2);
});

test("a project exports, and imports from files, an environment and another server", { tag: "@designer" }, async ({
  page,
  owner,
}) => {
  const project = await createProject(owner, FILES, { deploy: true });
  const designer = await Designer.open(page, project);
  async function exported(name: string): Promise<Buffer> {
    await designer.button("Export").click();
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("menuitem", { name }).click()]);
    return readFileSync(await file.path());
  }
  expect((await exported("SVG")).toString()).toContain(">borrower</text>");
  expect((await exported("PNG")).toString("latin1", 1, 4)).toBe("PNG");
  expect((await exported("Mermaid")).toString()).toContain(": borrower");
  expect(strFromU8(unzipSync(await exported("zip"))["schema/main.tql"] ?? new Uint8Array())).toBe(SCHEMA);

  const dialog = page.getByRole("dialog", { name: "Import a schema" });
  async function importFile(buffer: Buffer) {
    await dialog.getByLabel("TypeQL files").setInputFiles({ name: "pets.tql", mimeType: "text/plain", buffer });
    await dialog.getByRole("button", { name: "Import" }).click();
  }
  await designer.button("Import").click();
  await importFile(Buffer.from([0, 1, 2, 0, 255, 0, 0, 7, 0]));
  await expect(dialog.getByRole("alert")).toContainText("pets.tql");
  expect((await draftOf(owner, project))["schema/main.tql"]).toBe(SCHEMA);
  await importFile(Buffer.from("define entity cat; entity dog;"));
  await expect(page.locator("[data-card]")).toHaveText(["cat", "dog"]);

  await designer.button("Import").click();
  await dialog.getByRole("radio", { name: "Environment" }).click();
  await dialog.getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("treeitem", { name: "loan", exact: true })).toBeVisible();
  await designer.button("Fit to view").click();
  await expect(designer.card("loan")).toBeVisible();
  await expect(designer.card("cat")).toHaveCount(0);

  const other = await startSandbox({ port: 0 });
  try {
    const server = connect({ addresses: other.url, username: "admin", password: "password" });
    await server.createDatabase("zoo");
    await server.query("zoo", "schema", "define entity owl;");
    await designer.button("Import").click();
    await dialog.getByRole("radio", { name: "TypeDB server" }).click();
    await dialog.getByLabel("HTTP address").fill(other.url);
    await dialog.getByLabel("Database").fill("zoo");
    await designer.answer("Password", "wrong", dialog);
    await expect(dialog.getByRole("alert")).toContainText(/password/i);
    await designer.answer("Password", "password", dialog);
    await expect(page.getByRole("treeitem")).toHaveText(["Entities", "owl"]);
  } finally {
    await other.close();
  }
});

test("functions, structs and refactorings are edited without the text", { tag: "@designer" }, async ({
  page,
  owner,
}) => {
  const project = await createProject(owner, FILES);
  const designer = await Designer.open(page, project);
  await designer.find("shelf");
  await designer.answer("Add an attribute", "title");
  await designer.header("book").click({ modifiers: ["Shift"] });
  await designer.button("Extract a supertype…").click();
  await designer.answer("Name of the new supertype", "titled");
  await expect(designer.card("titled")).toContainText("title");

  await designer.openMember("title");
  await designer.button("Push down").click();
  await expect(designer.card("titled").locator("[data-row]")).toHaveCount(0);
  await designer.find("shelf");
  await designer.openMember("title");
  await designer.button("Pull up").click();
  await expect(designer.card("titled").locator("[data-row]")).toHaveCount(1);
  await designer.inspector.getByText("Metadata stored in TypeDB").first().click();
  const sub = designer.inspector.getByRole("group", { name: "Metadata of sub titled" });
  await sub.getByText("Metadata of sub titled").click();
  await sub.getByLabel("@doc").fill("Shelves are labelled.");

  await designer.find("loan");
  await designer.button("More actions").click();
  await page.getByRole("menuitem", { name: "Add a subtype" }).click();
  await designer.answer("Name of the new subtype of loan", "hire");
  await designer.openMember("borrower");
  await designer.button("Specialise…").click();
  await designer.answer("Name of the role that specialises borrower", "hirer");

  await designer.button("Add something else").click();
  await page.getByRole("menuitem", { name: "New struct" }).click();
  await designer.answer("Name of the new struct", "spot");
  await designer.answer("Add a field", "row");
  await designer.inspector.getByLabel("Value type of row").selectOption("integer");
  await designer.button("Details of row").click();
  const field = designer.inspector.getByRole("group", { name: "row", exact: true });
  await field.getByText("Metadata stored in TypeDB").click();
  await field.getByLabel("Metadata key").fill("from");
  await designer.answer("Metadata value", "1", field);

  await designer.find("on_loan");
  await designer.button("Edit the function").click();
  const source = page.getByRole("textbox", { name: "Function" });
  await source.fill("fun lent() -> { book }: match $b isa bok; return { $b };");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("bok");
  await source.fill("fun lent() -> { book }: match $b isa book; return { $b };");
  await designer.button("Save function").click();

  await designer.saved();
  const text = (await draftOf(owner, project))["schema/main.tql"];
  expect(text).toContain("entity book sub titled, plays loan:lent; # kept as it is");
  expect(text).toContain("entity titled @abstract,\n  owns title;");
  expect(text).toContain('struct spot:\n  name value string,\n  row value integer @meta("from", "1");');
  expect(text).toContain('entity shelf sub titled @doc("Shelves are labelled.");');
  expect(text).toContain("relation hire sub loan,\n  relates hirer as borrower;");
  expect(text).toMatch(/\n\nfun lent\(\).*\n$/);
});
