import { chromium, expect, type Page } from "@playwright/test";
import { report } from "@typeloom/testing";
import { signUp } from "../support/account.ts";
import { launchOptions } from "../support/browser.ts";
import { signIn } from "../support/fixtures.ts";
import { answersOf, chooseFile, run, showView } from "../support/playground.ts";
import { startProduct } from "../support/product.ts";
import { createProject } from "../support/projects.ts";

const ROWS = 10_000;
const patiently = expect.configure({ timeout: 120_000 });

/** How long a step takes, and the longest that it keeps the page from answering. */
async function timed(page: Page, step: string, work: () => Promise<unknown>) {
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: "longtask",
    });
    return durations;
  });
  const start = performance.now();
  await work();
  const elapsed = performance.now() - start;
  const longest = Math.max(0, ...(await tasks.jsonValue()));
  return { Step: step, "Time (ms)": elapsed, "Longest task (ms)": longest || "under 50" };
}

const product = process.env.E2E_URL ? undefined : await startProduct();
const browser = await chromium.launch(launchOptions);
try {
  const owner = await signUp(process.env.E2E_URL ?? product?.url ?? "");
  const schema =
    "define attribute number, value integer; attribute name, value string; entity item, owns number @key, owns name;";
  const { path } = await createProject(owner, { "schema.tql": schema }, { deploy: true });
  const page = await browser.newPage({ baseURL: owner.url, viewport: { width: 1440, height: 900 } });
  await signIn(page.context(), owner);

  await page.goto(`${path}/data`);
  await chooseFile(
    page,
    "items.csv",
    `number,name\n${Array.from({ length: ROWS }, (_, n) => `${n},Item ${n}`).join("\n")}`,
  );
  const loadButton = page.getByRole("button", { name: "Load 10,000 rows" });
  await loadButton.waitFor();
  const loading = await timed(page, "Load a CSV of 10,000 rows", async () => {
    await loadButton.click();
    await patiently(page.getByRole("dialog")).toContainText("Loaded 10,000 rows");
  });

  await page.goto(`${path}/playground`);
  await page.getByRole("button", { name: "New tab" }).waitFor();
  const showing = await timed(page, "Run a query and show 10,000 rows", async () => {
    await run(page, "match $i isa item, has number $n, has name $name;");
    await patiently(answersOf(page)).toContainText("10,000 answers");
  });
  const scrolling = await timed(page, "Scroll through them in 100 frames", () =>
    page.getByRole("region", { name: "Table of answers" }).evaluate(async (table) => {
      for (let frame = 1; frame <= 100; frame++) {
        table.scrollTo(0, (table.scrollHeight * frame) / 100);
        await new Promise(requestAnimationFrame);
      }
    }),
  );
  await run(page, "match $i isa item, has number $n; limit 2500;");
  const drawing = await timed(page, "Lay out and draw 5,000 nodes", async () => {
    await showView(page, "Graph");
    await patiently(page.getByRole("img", { name: /^Graph of 5,000 nodes/ })).toHaveAttribute("aria-busy", "false");
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  });
  report("Playground, in Chromium", [loading, showing, scrolling, drawing]);
} finally {
  await browser.close();
  await product?.stop();
}
