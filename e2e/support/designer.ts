import { expect, type Locator, type Page } from "@playwright/test";
import type { Account } from "./account.ts";
import type { TestProject } from "./projects.ts";

/** The design page, as a person uses it. */
export class Designer {
  readonly page: Page;
  readonly inspector: Locator;
  readonly editor: Locator;
  readonly problems: Locator;

  private constructor(page: Page) {
    this.page = page;
    this.inspector = page.getByRole("complementary", { name: "Inspector" });
    this.editor = page.getByRole("region", { name: "TypeQL" }).getByRole("textbox");
    this.problems = page.getByRole("region", { name: "Problems" });
  }

  static async open(page: Page, { path }: TestProject, query = ""): Promise<Designer> {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`${path}/design${query}`);
    await expect(page.getByRole("button", { name: "Fit to view" })).toBeVisible();
    return new Designer(page);
  }

  card(label: string): Locator {
    return this.page.locator(`[data-card="${label}"]`);
  }

  role(relation: string, role: string): Locator {
    return this.card(relation).locator(`[data-role="${role}"]`);
  }

  header(label: string): Locator {
    return this.card(label).locator(".canvas-card-header");
  }

  /** Where a card stands on the canvas, whatever the zoom. */
  position(label: string): Promise<string> {
    return this.card(label).evaluate((card) => card.parentElement?.style.transform ?? "");
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async create(kind: "entity" | "relation" | "attribute", label: string): Promise<void> {
    await this.button(`New ${kind}`).click();
    await this.answer(`Name of the new ${kind}`, label);
    await expect(this.inspector.getByRole("textbox", { name: "Name", exact: true })).toHaveValue(label);
  }

  /** Types into the field of that name, and presses Enter. */
  async answer(name: string, text: string, within: Page | Locator = this.page): Promise<void> {
    const field = within.getByLabel(name, { exact: true }).and(this.page.locator("input"));
    await field.fill(text);
    await field.press("Enter");
  }

  async find(label: string): Promise<void> {
    await this.answer("Find a type", label);
  }

  /** Opens an attribute or a role of the selected type. */
  async openMember(label: string): Promise<void> {
    await this.inspector.locator("summary").getByText(label, { exact: true }).click();
  }

  /** Drags from the port of a header or a role to a card. */
  async connect(from: Locator, to: string): Promise<void> {
    await this.button("Fit to view").click();
    await from.locator(".canvas-port").dragTo(this.header(to), { steps: 3 });
  }

  async typeAtEnd(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+End");
    await this.page.keyboard.type(text);
  }

  async saved(): Promise<void> {
    await expect(this.page.getByRole("status").getByText("Draft saved")).toBeVisible();
  }
}

/** The draft as the server has it. */
export function draftOf({ api }: Account, { projectId, branchId }: TestProject) {
  return api.drafts.tree.query({ projectId, branchId });
}
