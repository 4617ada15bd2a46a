import { expect, test } from "../support/fixtures.ts";
import { chooseFile, tableRows } from "../support/playground.ts";
import { createProject } from "../support/projects.ts";

test.describe("the data browser", { tag: "@playground" }, () => {
  test.beforeEach(async ({ page, owner }) => {
    const { path } = await createProject(owner, "library", { deploy: true });
    await page.goto(`${path}/data?type=member`);
  });
  const typeButton = (page, name) =>
    page.getByRole("navigation", { name: "Types" }).getByRole("button", { name, exact: true });

  test("filters, adds, edits and deletes instances", async ({ page }) => {
    await page.getByRole("button", { name: "Filter" }).click();
    await page.getByLabel("Attribute").selectOption("joined-on");
    await page.getByLabel("Condition").selectOption(">");
    await page.getByLabel("Value").fill("2025-01-01");
    await page.getByRole("button", { name: "Add filter" }).click();
    await page.reload();
    await expect.poll(() => tableRows(page)).toEqual([["farah@example.com", "Farah", "2025-02-17"]]);

    await typeButton(page, "review 11").click();
    await page.getByRole("button", { name: "New review" }).click();
    for (const [role, name] of [
      ["reviewer", "Farah"],
      ["work", "Persuasion"],
    ]) {
      await page.getByRole("button", { name: `Choose ${role}` }).click();
      await page.keyboard.type(name);
      await page.getByRole("option", { name }).click();
    }
    await page.getByLabel("stars").fill("6");
    await page.getByRole("button", { name: "Add", exact: true }).click();
    await expect(page.getByRole("dialog")).toContainText("This must fit @range(1..5).");
    await page.getByLabel("stars").fill("5");
    await page.getByRole("button", { name: "Add", exact: true }).click();
    await expect(typeButton(page, "review 12")).toBeVisible();

    const panel = page.getByRole("complementary", { name: "Instance" });
    await panel.getByRole("button", { name: "Edit" }).click();
    await page.getByLabel("comment").fill("<b>Lovely</b>");
    await page.getByRole("button", { name: "Save" }).click();
    await expect
      .poll(() => tableRows(page))
      .toContainEqual(["member Farah", "audiobook Persuasion", "5", "<b>Lovely</b>"]);

    await panel.getByRole("button", { name: "Delete" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
    await expect(typeButton(page, "review 11")).toBeVisible();
  });

  test("asks about a spreadsheet's CSV where it could be misread, and reports rejected rows", async ({ page }) => {
    const lines = [
      "New members;;",
      ";;",
      "Name;E-mail;Joined on",
      "Zoë;zoe@example.com;01/02/2025",
      "",
      "Nobody;not an address;03/04/2025",
      "Twin;farah@example.com;05/06/2025",
    ];
    await chooseFile(page, "members.csv", Buffer.from(lines.join("\r\n"), "latin1"));
    const dialog = page.getByRole("dialog");
    await expect(dialog).toContainText("Skipped above the header: “New members”");
    await expect(dialog.getByLabel("Load as")).toHaveValue("member");
    await dialog.getByLabel("Encoding").selectOption("windows-1252");
    await expect(dialog).toContainText("could mean 2025-02-01 or 2025-01-02");
    await expect(dialog.getByRole("button", { name: "Load", exact: true })).toBeDisabled();
    await dialog.getByLabel("How to read Joined on").selectOption("day-first");
    await dialog.getByRole("button", { name: "Load 2 rows" }).click();

    await expect(dialog).toContainText("Loaded 1 row");
    await expect(dialog.getByRole("listitem")).toHaveText([
      /^Line 6 .*breaks @regex/,
      /^Line 7 .*another member has the email/,
    ]);
    await dialog.getByRole("button", { name: "Done" }).click();
    await expect.poll(() => tableRows(page)).toContainEqual(["zoe@example.com", "Zoë", "2025-02-01"]);
  });

  test("cancels a load from its place in the sidebar", async ({ page }) => {
    const books = ["a", "b", "c", "d", "e", "f", "g", "h"].map((name) => `$${name} isa publication;`).join(" ");
    await chooseFile(
      page,
      "slow.tql",
      `insert $_ isa author, has name "A"; end; match ${books} reduce $n = count; insert $_ isa author, has name "B";`,
    );
    await page.getByRole("button", { name: "Load", exact: true }).click();
    await page.getByRole("button", { name: "Continue in the background" }).click();
    await page.getByRole("button", { name: "Loading slow.tql" }).click();
    await page.getByRole("button", { name: "Cancel the load" }).click();
    await expect(page.getByRole("dialog")).toContainText("Owner cancelled the load. Nothing was loaded.");
    await page.getByRole("button", { name: "Done" }).click();
    await expect(typeButton(page, "author 11")).toBeVisible();
  });

  test("locates the fault in a script, and generates sample data", async ({ page }) => {
    await chooseFile(page, "bad.tql", 'insert $a isa author, has name "A"; end;\ninsert $b isa bok;');
    await page.getByRole("button", { name: "Load", exact: true }).click();
    await expect(page.getByRole("dialog")).toContainText(/bad\.tql:2:15: .*Nothing was loaded/);
    await page.getByRole("button", { name: "Done" }).click();

    await page.getByRole("button", { name: "Generate sample data" }).click();
    await page.getByRole("button", { name: "Generate", exact: true }).click();
    await expect(page.getByRole("dialog")).toContainText("Added 100 instances");
    await page.getByRole("button", { name: "Done" }).click();
    await expect(typeButton(page, "author 21")).toBeVisible();
  });
});
