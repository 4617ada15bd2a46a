import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { Designer } from "../support/designer.ts";
import { expect, test } from "../support/fixtures.ts";
import { furnish, ROUTES, visit } from "../support/pages.ts";
import { createProject } from "../support/projects.ts";

const REDIRECTS = ["/", "/projects/[projectId]"];
const SIGNED_OUT = ["/sign-in", "/sign-up", "/forgot-password", "/reset-password"];

async function expectAccessible(page: Page, what: string, within = "html"): Promise<void> {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveClass(new RegExp(colorScheme));
    // Colour is all that a theme changes.
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .include(within)
      .options({ resultTypes: ["violations"] });
    const { violations } = await (colorScheme === "light"
      ? axe
      : axe.withRules(["color-contrast", "link-in-text-block"])
    ).analyze();
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ html, any }) => `${id}: ${any[0]?.message} ${html.slice(0, 200)}`),
      );
    expect.soft(serious, `${what}, ${colorScheme}`).toEqual([]);
  }
}

test("no page has a serious violation in either theme", { tag: "@designer" }, async ({ page, owner }) => {
  test.slow();
  const pathOf = await furnish(owner, "library");
  for (const route of ROUTES.filter((other) => ![...REDIRECTS, ...SIGNED_OUT].includes(other))) {
    await visit(page, pathOf(route));
    await expectAccessible(page, route);
  }
  await page.context().clearCookies();
  for (const route of SIGNED_OUT) {
    await visit(page, route);
    await expectAccessible(page, route);
  }
});

test("nor has the designer's inspector or any of its dialogs", { tag: "@designer" }, async ({ page, owner }) => {
  const designer = await Designer.open(page, await createProject(owner, "library"), "?type=book");
  await designer.openMember("isbn");
  await designer.problems.getByRole("button").click();
  await expectAccessible(page, "inspector");
  for (const name of ["New entity", "Delete the selection", "New function", "Import a schema"]) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.getByRole("combobox", { name: "Command" }).fill(name);
    await page.getByRole("option", { name }).click();
    await expect(page.getByRole("dialog", { name: /Name of|Delete book|New function|Import/ })).toBeVisible();
    await expectAccessible(page, name, "[role=dialog]");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toHaveCount(0);
  }
});
