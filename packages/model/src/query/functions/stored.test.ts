import { parseQuery } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { checkFunctionForms, checkFunctions, checkQuery, checkSchema, compileQuery } from "../../index.ts";

const schemaWith = (functions) =>
  checkSchema([
    { path: "types.tql", text: "define entity craft @abstract; entity buoy;" },
    { path: "functions.tql", text: `define ${functions}` },
  ]).schema;

it("accepts a stored function over an abstract type that has no subtype yet", () => {
  expect(checkFunctions(schemaWith("fun f() -> { craft }: match $c isa craft; return { $c };"))).toEqual([]);
});

it("leaves types to the commit, and checks the rest when a function is defined", () => {
  const schema = schemaWith(`
    fun typed() -> { buoy }: match $c isa kayak; return { $c };
    fun scoped() -> { buoy }: match $c isa buoy; return { $d };`);
  expect(checkFunctionForms(schema, ["typed", "scoped"])).toMatchObject([{ code: "unavailable-variable" }]);
  expect(checkFunctions(schema)).toMatchObject([
    { code: "unknown-type", file: "functions.tql" },
    { code: "unavailable-variable", file: "functions.tql" },
  ]);
});

it("underlines only the queries that reach a broken function, while a server refuses them all", () => {
  const schema = schemaWith(`
    fun broken() -> { buoy }: match $c isa kayak; return { $c };
    fun caller() -> { buoy }: match let $c in broken(); return { $c };`);
  expect(checkQuery(schema, "match let $b in caller();").diagnostics).toMatchObject([{ code: "broken-function" }]);
  expect(checkQuery(schema, "match $b isa buoy;").diagnostics).toEqual([]);
  expect(compileQuery(schema, parseQuery("match $b isa buoy;").query).ir).toBeUndefined();
});

it("refuses only the callers of a function whose one fault is its recursion, as a server does before the commit", () => {
  const schema = schemaWith("fun odd() -> { buoy }: match $b isa buoy; not { let $b in odd(); }; return { $b };");
  expect(compileQuery(schema, parseQuery("match $b isa buoy;").query).diagnostics).toEqual([]);
  expect(compileQuery(schema, parseQuery("match let $b in odd();").query).ir).toBeUndefined();
});
