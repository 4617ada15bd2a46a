import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run } from "./shell.mjs";

/** The headless shell comes first, as it costs much less to run. */
const BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function onPath(...names) {
  return names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

/**
 * Gets the programs that tests need and npm does not ship. Only root on a Debian-like system, as in CI, has them
 * installed for it. Anyone else gets Playwright's own Chromium, and tests that need Redis report a skip.
 */
export function ensureSystemTools() {
  const browser = () => process.env.CHROMIUM_PATH || onPath(...BROWSERS);
  const missing = [...(browser() ? [] : [BROWSERS[0]]), ...["redis-server", "git"].filter((name) => !onPath(name))];
  if (missing.length > 0 && process.getuid?.() === 0 && onPath("apt-get")) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    run("apt-get", ["update", "-qq"], { env });
    run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...missing], { env });
  }
  if (browser()) process.env.CHROMIUM_PATH = browser();
  else run("playwright", ["install", "chromium"]);
}
