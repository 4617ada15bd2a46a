import { expect, test } from "vitest";
import { serverFeatures } from "./server-info.ts";

test.each([
  ["3.12.2", true],
  ["3.13.0-rc1", true],
  ["4.0", true],
  ["3.12.1", false],
  ["3.5.5", false],
  ["unknown", false],
])("%s has renames: %s", (version, renames) => {
  expect(serverFeatures(version).renames).toBe(renames);
});
