import { readSchema } from "@typeloom/model";
import { textOf } from "@typeloom/typeql";
import { expect, test } from "vitest";
import { vetScript } from "./vet-script.ts";

const schema = readSchema("define attribute name, value string; entity person, owns name; entity typeloom-migration;");
const stop = (text, options?) => {
  const { kind, query, span } = vetScript(schema, text, options).failure ?? {};
  return kind && [kind, query, span && textOf(text, span)];
};

test("a script writes if any of its queries does", () => {
  expect(vetScript(schema, "match $p isa person; end; match $n isa name;")).toMatchObject({
    writes: false,
    queries: { length: 2 },
  });
  expect(vetScript(schema, "match $p isa person; end; insert $p isa person;").writes).toBe(true);
});

test("a type error stops the script at its query, unless it is waived", () => {
  const text = "match $p isa person; end; match $p isa persn;";
  expect(stop(text)).toEqual(["type-error", 1, "persn"]);
  expect(stop(text, { waiveTypeErrors: true })).toBeUndefined();
});

test.each([
  ["hazard", "match $p isa person; try { $p has name $n; }; require $n;"],
  ["schema-query", "define relation r @cascade, relates x;"],
  ["invalid", "match $p isa"],
  ["invalid", "# only a comment"],
  ["invalid", "match entity $t; $x isa $t; delete $x;"],
  ["invalid", "insert $x isa typeloom-migration;"],
])("%s cannot be waived: %s", (kind, text) => {
  expect(stop(text, { waiveTypeErrors: true })[0]).toBe(kind);
});

test("the ledger may be read, also on the way to a write", () => {
  expect(stop("match $x isa $t; reduce $n = count; insert $p isa person;")).toBeUndefined();
});

test.each([
  "match $x isa typeloom-migration; delete $x;",
  "match entity $t; insert $x isa $t;",
  "match $p isa person; try { $x isa $_; }; delete try { $x; };",
])("the ledger cannot be spared from %s", (text) => {
  expect(vetScript(schema, text, { spareLedger: true }).failure.message).toContain("record of migrations");
});
