import { addTeammate } from "../support/account.ts";
import { expect, test } from "../support/fixtures.ts";
import { answersOf, editorOf, exported, pressRun, run, showView, tableRows, write } from "../support/playground.ts";
import { createProject } from "../support/projects.ts";

const NEW_AUTHOR = 'insert $a isa author, has name "Anonymous";';
const COUNT_AUTHORS = "match $a isa author; reduce $n = count;";

test.describe("the playground", { tag: "@playground" }, () => {
  let project;
  test.beforeEach(async ({ page, owner }) => {
    project = await createProject(owner, "library", { deploy: true });
    await page.goto(`${project.path}/playground`);
  });

  test("shows saved queries' answers as a table, a graph, JSON and a chart", async ({ page }) => {
    await pressRun(page);
    await expect
      .poll(async () => (await tableRows(page))[0]?.slice(0, 2))
      .toEqual(["book Die Verwandlung", "Die Verwandlung"]);

    await page.getByRole("button", { name: "A page of titles" }).click();
    await page.getByLabel("$after").fill("Pride and Prejudice");
    await pressRun(page);
    expect((await tableRows(page))[0]).toEqual(["The Hound of the Baskervilles"]);

    await write(page, "given $n: integer; match let $twice = 2 * $n;");
    await page.getByLabel("$n").evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "1\r\n2\r\n");
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await page.getByRole("button", { name: "Add a row" }).click();
    await page.getByLabel("$n, row 3").fill("5");
    await page.getByRole("button", { name: "Remove row 1" }).click();
    await pressRun(page);
    expect((await tableRows(page)).map(String).sort()).toEqual(["2,4", "5,10"]);

    await page.getByRole("button", { name: "Catalogue as documents" }).click();
    await pressRun(page);
    await expect(answersOf(page)).toContainText('author: "Arthur Conan Doyle"');

    await page.getByRole("button", { name: "Most borrowed" }).click();
    await pressRun(page);
    await showView(page, "Chart");
    await expect(page.getByLabel("Bar chart of loans").locator("title").first()).toHaveText("Frankenstein: 4");
    expect((await exported(page, "PNG")).toString("latin1", 1, 4)).toBe("PNG");

    await run(page, 'match $b isa book, has title "Emma";');
    await showView(page, "Graph");
    const graph = page.getByRole("img", { name: "Graph of 1 node, 0 edges" });
    await expect(graph).toHaveAttribute("aria-busy", "false");
    await expect(async () => {
      await graph.click();
      await expect(page.getByRole("complementary", { name: "Instance" })).toContainText("Jane Austen", {
        timeout: 5_000,
      });
    }).toPass();
    await page.getByRole("button", { name: "Expand everything connected" }).click();
    await expect(page.getByRole("img", { name: "Graph of 11 nodes, 10 edges" })).toHaveAttribute("aria-busy", "false");
  });

  test("knows types while you type, and stops what would fail or hang", async ({ page }) => {
    await write(page, "match $m isa member; $m has");
    await page.keyboard.type(" ");
    await expect(page.getByRole("listbox").getByRole("option", { name: "joined-on" })).toBeVisible();
    await expect(page.getByRole("listbox").getByRole("option", { name: "isbn" })).toBeHidden();

    await run(page, "match $b isa book; end;\nmatch $b isa bok;");
    await expect(page.locator(".cm-lintRange-error")).toHaveText("bok");
    await expect(answersOf(page)).toContainText("Query 2 failed");
    await answersOf(page).getByRole("button", { name: /book/ }).click();
    await expect(editorOf(page)).not.toContainText("bok");

    await run(page, "match $b isa book; try { $b has price $p; }; require $p;");
    await expect(answersOf(page)).toContainText("would hang or crash TypeDB");
    await answersOf(page).getByRole("alert").getByRole("button").first().click();
    await pressRun(page);
    await expect(answersOf(page)).toContainText("11 answers");

    await run(page, "define entity shelf;");
    await expect(page.getByRole("link", { name: "Open the designer" })).toBeVisible();

    await run(page, `${NEW_AUTHOR} end;\n${NEW_AUTHOR}`);
    await expect(answersOf(page)).toContainText("Query 2 failed");
    await expect(answersOf(page)).toContainText("Nothing was written");
  });

  test("tries, holds and commits writes", async ({ page, owner }) => {
    const ids = { projectId: project.projectId, environmentId: project.environmentId };
    const authors = async () => (await owner.api.data.counts.query(ids)).author;
    await write(page, NEW_AUTHOR);
    await page.getByLabel("What to do with the write").selectOption("Try, then roll back");
    await pressRun(page);
    await expect(answersOf(page)).toContainText("Rolled back");
    expect(await authors()).toBe(11);

    await page.getByLabel("What to do with the write").selectOption("Hold in a transaction");
    await pressRun(page);
    await page.reload();
    await expect(page.getByRole("region", { name: "Open transaction" })).toContainText("1 write not yet committed");
    await expect(editorOf(page)).toHaveText(NEW_AUTHOR);
    await run(page, COUNT_AUTHORS);
    expect([await tableRows(page), await authors()]).toEqual([[["12"]], 11]);

    await page.getByRole("button", { name: "Commit" }).click();
    await expect.poll(authors).toBe(12);
  });

  test("shares a saved query by link with a viewer, who cannot write", async ({ page, owner, pageOf }) => {
    await write(page, COUNT_AUTHORS);
    await page.getByRole("button", { name: "Save", exact: true }).click();
    await page.getByLabel("Name").fill("How many authors?");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/query=queries%2Fhow-many-authors\.tql/);

    const viewer = await pageOf(await addTeammate(owner, "viewer"));
    await viewer.goto(page.url());
    await pressRun(viewer);
    expect(await tableRows(viewer)).toEqual([["11"]]);
    await run(viewer, NEW_AUTHOR);
    await expect(answersOf(viewer)).toContainText("needs the editor role");

    await viewer.getByRole("radio", { name: "History" }).click();
    await expect(viewer.getByRole("complementary", { name: "Queries" }).getByRole("listitem")).toHaveText([
      /reduce \$n = count/,
    ]);
  });

  test("keeps values exact and inert on the screen and in exports", async ({ page }) => {
    await run(page, 'match let $big = 9223372036854775807; let $formula = "=1+1"; let $markup = "<img src=x>";');
    expect(await tableRows(page)).toEqual([["9223372036854775807", "=1+1", "<img src=x>"]]);
    expect(String(await exported(page, "CSV"))).toBe(
      "\uFEFFbig,formula,markup\r\n9223372036854775807,'=1+1,<img src=x>\r\n",
    );
    expect(String(await exported(page, "JSON"))).toContain('"big": 9223372036854775807');

    await page.getByRole("button", { name: "Limits" }).click();
    await page.getByRole("menuitem", { name: "100 answers", exact: true }).click();
    await run(page, "match $a isa book; $b isa book;");
    await expect(answersOf(page)).toContainText("Only the first 100 answers are shown");

    await page.route(/playground\.run/, () => {});
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect(answersOf(page)).toContainText("Cancelled");
  });
});
