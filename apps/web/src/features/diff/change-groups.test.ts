import { expect, test } from "vitest";
import { groupChanges } from "./change-groups.ts";

const change = (path, severity, reason, queries = []) => ({
  kind: "add-type",
  subject: { kind: "entity" },
  path,
  severity,
  reason,
  breaks: { queries, functions: [] },
});

test("changes share a row only when all that is said of them is the same", () => {
  const groups = groupChanges([
    change("a", "safe", "One"),
    change("b", "breaking", "Deletes"),
    change("c", "breaking", "Deletes", ["queries/c.tql"]),
    change("d", "breaking", "Renames"),
    change("e", "breaking", "Deletes"),
    change("f", "safe", "Another"),
  ]);
  expect(groups.map(({ changes }) => changes.map(({ path }) => path).join(""))).toEqual(["be", "c", "d", "af"]);
});
