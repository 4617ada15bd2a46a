import { expect, it } from "vitest";
import { importInto } from "./import-into.ts";

const draft = { "schema/a.tql": "a", "schema/b.tql": "b", "queries/q.tql": "q", "layout.json": "mine" };

it("replaces the schema's files and keeps the rest", () => {
  expect(importInto(draft, { "schema/a.tql": "new" }, true)).toEqual({
    "schema/a.tql": "new",
    "queries/q.tql": "q",
    "layout.json": "mine",
  });
});

it("keeps the schema when the import holds none", () => {
  expect(importInto(draft, { "data/d.tql": "d" }, true)).toEqual({ ...draft, "data/d.tql": "d" });
});

it("overwrites nothing when adding", () => {
  const imported = { "schema/a.tql": "new", "schema/b.tql": "b", "layout.json": "theirs" };
  expect(importInto(draft, imported, false)).toEqual({ ...draft, "schema/a-2.tql": "new" });
});
