import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/main.ts", "src/admin.ts"],
  copy: ["../../packages/db/prisma/migrations"],
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: false,
  sourcemap: true,
  shims: true,
  // Everything is inlined, so the folder runs with no node_modules.
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
