import { chromium, type Page } from "@playwright/test";
import { bigSchema, hasShared, median, report } from "@typeloom/testing";
import { signUp } from "../support/account.ts";
import { launchOptions } from "../support/browser.ts";
import { signIn } from "../support/fixtures.ts";
import { startProduct } from "../support/product.ts";
import { createProject, until } from "../support/projects.ts";

const TYPES = 1000;
const PAN_MS = 2500;

// Functions that run in the page are anonymous, since tsx wraps named ones in a helper that the page lacks.

/** From the start of the navigation to the first frame with cards in it, or with whatever else is `awaited`. */
async function open(page: Page, path: string, awaited = "[data-card]"): Promise<number> {
  await page.goto(path, { waitUntil: "commit" });
  await page.waitForFunction((selector) => document.querySelector(selector) !== null, awaited);
  return page.evaluate(() => new Promise<number>((done) => setTimeout(() => done(performance.now()))));
}

/** From the key going down to the frame in which both the problems and the card have changed. */
async function keystroke(page: Page, key: string, label: string): Promise<number> {
  const watching = await page.evaluateHandle((card) => {
    const views = ["[aria-label=Problems]", `[data-card="${card}"]`].map(
      (view) => [view, document.querySelector(view)?.textContent] as const,
    );
    const elapsed = new Promise<number>((done) => {
      let pressedAt = 0;
      addEventListener("keydown", ({ timeStamp }) => (pressedAt = timeStamp), { once: true, capture: true });
      new MutationObserver((_, observer) => {
        if (views.some(([view, before]) => document.querySelector(view)?.textContent === before)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - pressedAt)));
      }).observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    return { elapsed };
  }, label);
  await page.keyboard.press(key);
  return watching.evaluate(({ elapsed }) => elapsed);
}

/** Drags the canvas in a circle, one step a frame. */
function pan(page: Page): Promise<number> {
  return page.locator(".react-flow__pane").evaluate(async (pane, duration) => {
    const { x, y, width, height } = pane.getBoundingClientRect();
    const start = performance.now();
    let frames = 0;
    for (let type = "mousedown"; ; frames++) {
      const elapsed = performance.now() - start;
      const [clientX, clientY] = [
        x + width / 2 + 250 * Math.cos(elapsed / 300),
        y + height / 2 + 250 * Math.sin(elapsed / 300),
      ];
      pane.dispatchEvent(new MouseEvent(type, { bubbles: true, view: window, clientX, clientY }));
      if (type === "mouseup") return (frames * 1000) / elapsed;
      type = elapsed < duration ? "mousemove" : "mouseup";
      await new Promise(requestAnimationFrame);
    }
  }, PAN_MS);
}

async function repeat(runs: number, work: (run: number) => Promise<number>): Promise<number> {
  const results: number[] = [];
  for (let run = 0; run < runs; run++) results.push(await work(run));
  return median(results);
}

async function measureDesigner(page: Page, design: string): Promise<void> {
  await open(page, design);
  const unarranged = await repeat(3, () => open(page, design));
  await page.locator(".canvas-link").first().waitFor({ state: "attached" });
  const overview = await pan(page);

  await page.getByLabel("Find a type").fill("keeper-50");
  await page.keyboard.press("Enter");
  await page.locator(".cm-content").getByText("state-50", { exact: true }).last().click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  const typing = await repeat(20, async (run) => {
    await page.waitForTimeout(150);
    return keystroke(page, run % 2 === 0 ? "x" : "Backspace", "keeper-50");
  });
  const close = await pan(page);
  await page.getByText("Draft saved").waitFor();
  const arranged = await repeat(3, () => open(page, design));
  const routed = await repeat(3, () => open(page, design, ".canvas-link"));

  report(`The designer at ${TYPES.toLocaleString("en")} types, in Chromium`, [
    { Measure: "Open, with stored positions (ms)", Result: arranged, Goal: "under 2,000" },
    { Measure: "The same, until the lines are routed (ms)", Result: routed, Goal: "under 2,000" },
    { Measure: "Open, laying out from nothing (ms)", Result: unarranged, Goal: "under 2,000" },
    { Measure: "Keystroke to diagnostics and canvas (ms)", Result: typing, Goal: "under 100" },
    { Measure: "Panning among detailed cards (frames a second)", Result: close, Goal: "50" },
    { Measure: "Panning the overview (frames a second)", Result: overview, Goal: "50" },
  ]);
}

if (hasShared) {
  const product = process.env.E2E_URL ? undefined : await startProduct();
  const browser = await chromium.launch(launchOptions);
  try {
    const owner = await signUp(process.env.E2E_URL ?? product?.url ?? "");
    const { projectId, path } = await createProject(owner, { "schema.tql": bigSchema(TYPES) });
    // The first version's jobs would compete for the processor.
    const { id: subjectId } = await owner.api.versions.get.query({ projectId, number: 1 });
    await until(
      () => owner.api.jobs.list.query({ projectId, subjectId }),
      (jobs) => jobs.every(({ finishedAt }) => finishedAt),
    );
    const page = await browser.newPage({ baseURL: owner.url, viewport: { width: 1440, height: 900 } });
    await signIn(page.context(), owner);
    await measureDesigner(page, `${path}/design`);
  } finally {
    await browser.close();
    await product?.stop();
  }
} else console.log("Skipped the designer: the generator of its large schema is in ../shared, which is not there.");
