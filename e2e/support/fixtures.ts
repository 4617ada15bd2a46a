import { type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { type Account, signUp } from "./account.ts";

export async function signIn(context: BrowserContext, { url, cookie }: Account): Promise<void> {
  const cookies = cookie
    .split("; ")
    .map((pair) => ({ url, name: pair.slice(0, pair.indexOf("=")), value: pair.slice(pair.indexOf("=") + 1) }));
  await context.addCookies(cookies);
}

interface Fixtures {
  /** A new user with a team of their own. Asking for it signs `page` in. */
  owner: Account;
  /** Opens another browser, signed in as someone else. */
  pageOf(account: Account): Promise<Page>;
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use) => use(process.env.E2E_URL),

  // An uncaught error in a page fails the test.
  async context({ context }, use) {
    const errors: string[] = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    await use(context);
    expect(errors).toEqual([]);
  },

  async owner({ baseURL, context }, use) {
    const account = await signUp(baseURL ?? "");
    await signIn(context, account);
    await use(account);
  },

  async pageOf({ browser }, use) {
    const contexts: BrowserContext[] = [];
    await use(async (account) => {
      const context = await browser.newContext({ baseURL: account.url });
      contexts.push(context);
      await signIn(context, account);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export { expect };
