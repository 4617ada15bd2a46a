import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@/": fileURLToPath(new URL("./apps/web/src/", import.meta.url)) } },
  test: {
    include: ["{apps,packages,scripts,docs,infra,examples}/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "**/.next*/**", "**/dist/**"],
    maxWorkers: "100%",
    // These limits only catch hangs: speed is measured by `npm run bench`.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
