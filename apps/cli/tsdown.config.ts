import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/main.ts", "src/sandbox.ts"],
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: false,
  // Everything is inlined except lmdb, which loads a native addon.
  deps: { alwaysBundle: [/^@typeloom\//], neverBundle: ["lmdb"], onlyBundle: false },
});
