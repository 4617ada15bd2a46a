import { readSchema } from "@typeloom/model";
import { expect, it } from "vitest";
import { outlineOf } from "./outline-rows.ts";

const schema = readSchema(
  "define entity z; entity b sub z; entity a sub z; entity c sub a; attribute n, value string;",
);
const listed = (sections) =>
  sections.map(({ title, rows }) => [title, ...rows.map(({ site, depth }) => "-".repeat(depth) + site.label)]);

it("lists each type under its supertype, by name, and leaves out empty sections", () => {
  expect(listed(outlineOf(schema))).toEqual([
    ["Entities", "z", "-a", "--c", "-b"],
    ["Attributes", "n"],
  ]);
});

it("leaves out the subtypes of a folded type", () => {
  expect(listed(outlineOf(schema, (label) => label !== "a"))[0]).toEqual(["Entities", "z", "-a", "-b"]);
});
