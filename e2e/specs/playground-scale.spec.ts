import { hasShared, readShared } from "@typeloom/testing";
import { expect, test } from "../support/fixtures.ts";
import { answersOf, exported, loadScript, numberedItems, run, showView, tableRows } from "../support/playground.ts";
import { createProject } from "../support/projects.ts";

/** Neither lists nor keys come in any promised order. */
function canonical(json) {
  if (Array.isArray(json)) return `[${json.map(canonical).sort()}]`;
  if (json === null || typeof json !== "object") return JSON.stringify(json);
  return `{${Object.entries(json)
    .map(([key, value]) => `${key}:${canonical(value)}`)
    .sort()}}`;
}

test("gives the answers that TypeDB recorded for the advent data", { tag: "@playground" }, async ({ page, owner }) => {
  test.skip(!hasShared, "The corpus is not beside this checkout.");
  const scenarios = readShared("cases/scenarios/advent.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const recorded = (name) => scenarios.find((scenario) => scenario.name === `advent: ${name}`).steps.at(-1);
  const { path } = await createProject(
    owner,
    { "schema.tql": readShared("corpus/advent/schema-day-14.tql") },
    { deploy: true },
  );
  await page.goto(`${path}/data`);
  await loadScript(page, "data.tql", readShared("corpus/advent/data-day-14.tql"));
  await page.getByRole("link", { name: "Playground" }).click();

  const offset = recorded("an offset near the end");
  await run(page, offset.query);
  expect(await tableRows(page)).toHaveLength(offset.outcome.count);

  const paging = recorded("a page after a known key");
  await run(page, paging.query);
  expect((await tableRows(page)).map(([email]) => ({ m: `email string "${email}"` }))).toEqual(paging.outcome.answers);

  for (const { query, outcome } of [recorded("a recursive function"), recorded("a nested fetch")]) {
    await run(page, query);
    await expect(answersOf(page)).toContainText(`${outcome.answers.length} answers`);
    expect(canonical(JSON.parse(String(await exported(page, "JSON"))))).toBe(canonical(outcome.answers));
  }
});

test("scrolls 10,000 rows, and lays out 5,000 nodes off the main thread", { tag: "@playground" }, async ({
  page,
  owner,
}) => {
  const { schema, script } = numberedItems(10_000);
  const { path } = await createProject(owner, { "schema.tql": schema }, { deploy: true });
  await page.goto(`${path}/data`);
  await loadScript(page, "items.tql", script);
  await page.getByRole("link", { name: "Playground" }).click();

  await run(page, "match $i isa item, has number $n; sort $n;");
  await expect(answersOf(page)).toContainText("10,000 answers");
  await page
    .getByRole("region", { name: "Table of answers" })
    .evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await expect.poll(async () => (await tableRows(page)).at(-1)?.[1]).toBe("9999");
  expect((await tableRows(page)).length).toBeLessThan(60);

  await run(page, "match $i isa item, has number $n; limit 2500;");
  const worker = page.waitForEvent("worker");
  await showView(page, "Graph");
  await worker;
  await expect(page.getByRole("img", { name: "Graph of 5,000 nodes, 2,500 edges" })).toHaveAttribute(
    "aria-busy",
    "false",
    { timeout: 180_000 },
  );
  // A blank picture of this size compresses to a few kilobytes.
  expect((await exported(page, "PNG")).length).toBeGreaterThan(40_000);
});
