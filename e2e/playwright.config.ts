import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/browser.ts";

export default defineConfig({
  testDir: "specs",
  globalSetup: "./support/global-setup.ts",
  // Every test signs up its own user, so all of them can share one running product.
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only on its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  timeout: 420_000,
  expect: { timeout: 45_000 },
  use: { launchOptions, viewport: { width: 1440, height: 900 }, actionTimeout: 45_000, screenshot: "only-on-failure" },
});
