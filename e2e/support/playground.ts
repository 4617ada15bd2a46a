import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";

export const answersOf = (page: Page) => page.getByRole("region", { name: "Answers", exact: true });
export const editorOf = (page: Page) => page.getByRole("textbox", { name: "Query", exact: true });

/** Opens a query in a tab of its own. */
export async function write(page: Page, query: string): Promise<void> {
  await page.getByRole("button", { name: "New tab" }).click();
  await editorOf(page).fill(query);
}

export async function pressRun(page: Page): Promise<void> {
  const answered = page.waitForResponse(/playground\.run/);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await answered;
  await answersOf(page).and(page.locator("[aria-busy=false]")).waitFor();
}

export async function run(page: Page, query: string): Promise<void> {
  await write(page, query);
  await pressRun(page);
}

export async function showView(page: Page, name: "Table" | "JSON" | "Graph" | "Chart"): Promise<void> {
  await answersOf(page).getByRole("radio", { name }).click();
}

/** The cells of the rows that are on screen, without their row numbers. */
export function tableRows(page: Page): Promise<string[][]> {
  return page
    .locator("tbody tr[aria-rowindex]")
    .evaluateAll((rows) => rows.map((row) => [...row.children].slice(1, -1).map((cell) => cell.textContent.trim())));
}

export async function exported(page: Page, format: "CSV" | "JSON" | "PNG"): Promise<Buffer> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: format }).click();
  return readFile(await (await download).path());
}

/** On the Data page. */
export async function chooseFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  await page.getByRole("button", { name: "Load a file" }).click();
  await page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export async function loadScript(page: Page, name: string, text: string): Promise<void> {
  await chooseFile(page, name, text);
  await page.getByRole("button", { name: "Load", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("Ran and committed", { timeout: 180_000 });
  await page.getByRole("button", { name: "Done" }).click();
}

/** A schema, and a script that gives it `count` items, each with a number of its own. */
export function numberedItems(count: number) {
  const values = Array.from({ length: count / 100 }, (_, n) => `$_ isa hundreds ${n * 100};`);
  const units = Array.from({ length: 100 }, (_, n) => `$_ isa units ${n};`);
  return {
    schema: `define attribute hundreds @independent, value integer; attribute units @independent, value integer;
      attribute number, value integer; entity item, owns number;`,
    script: `insert ${[...values, ...units].join(" ")} end;
      match $h isa hundreds; $u isa units; let $n = $h + $u; insert $_ isa item, has number == $n; reduce $count = count;`,
  };
}
