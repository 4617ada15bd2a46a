import { applyEdits, parse } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { check, fixesFor, forRandomSchemas } from "../../test/support.ts";

it("suggests the nearest label of the right kind", () => {
  const text = "entity nama; attribute name, value string; entity a, owns nane;";
  expect(check(text).diagnostics.find(({ code }) => code === "unknown-type").message).toContain("Did you mean `name`?");
  expect(fixesFor("unknown-type", text)).toEqual([
    text.replace("nane", "name"),
    `${text}\nattribute nane, value string;`,
  ]);
});

it.each([
  ["unknown-value-type", "attribute a, value long;", "attribute a, value integer;"],
  ["unknown-value-type", "attribute a, value strng;", "attribute a, value string;"],
  ["root-type", "a sub entity, owns b;", "entity a, owns b;"],
  ["missing-value-type", "attribute a @independent;", "attribute a @independent, value string;"],
  ["invalid-cardinality", "relation r, relates x @card(3..1);", "relation r, relates x @card(1..3);"],
  ["annotation-misplaced", "entity a @key, sub b;", "entity a, sub b;"],
  ["capability-misplaced", "entity a relates x, sub b;", "entity a, sub b;"],
  ["capability-misplaced", "entity a, sub b, # why, oh why\n relates x;", "entity a, sub b # why, oh why\n ;"],
])("fixes %s in %j", (code, text, fixed) => {
  expect(fixesFor(code, text)[0]).toBe(fixed);
});

it("can make the supertype abstract instead", () => {
  expect(fixesFor("abstract-under-concrete", "entity a owns x; entity b @abstract, sub a;")).toEqual([
    "entity a owns x; entity b, sub a;",
    "entity a @abstract, owns x; entity b @abstract, sub a;",
  ]);
});

it("offers only fixes that leave the text well formed", () => {
  let offered = 0;
  forRandomSchemas(100, (random) => {
    const { text, diagnostics } = check(random.definitions().join("\n"));
    for (const { edits } of diagnostics.flatMap(({ fixes = [] }) => fixes)) {
      expect(parse(applyEdits(text, edits)).diagnostics).toEqual([]);
      offered++;
    }
  });
  expect(offered).toBeGreaterThan(100);
});
