import { parseQuery } from "@typeloom/typeql";
import { expect, it } from "vitest";
import {
  applySchemaQuery,
  commitSchema,
  emptySchemaState,
  loadSchemaState,
  schemaText,
  typeSchemaText,
} from "./index.ts";

const NO_DATA = { instances: () => 0, ownerships: () => [], links: () => [] };

function define(definitions) {
  const text = `define ${definitions}`;
  return applySchemaQuery(emptySchemaState(), parseQuery(text).query, text, NO_DATA).state;
}

it("refuses with TypeDB's code, at the query or at the commit", () => {
  expect(() => define("entity a, sub a;")).toThrow(expect.objectContaining({ code: "SVL8" }));
  const pending = define("attribute a;");
  expect(() => commitSchema(pending)).toThrow(expect.objectContaining({ code: "SVL22" }));
});

it("prints a schema as TypeDB lays it out", () => {
  const fn = "fun f() -> { e }:  match $e isa e; return { $e };";
  const state = define(`${fn} relation r, owns b, relates y, relates x @card(2);
    entity e @meta("z", "1") @doc("d") @meta("a", "2"), plays r:x, owns b @card(0..) @unique, owns a;
    struct s: y value date?, x value date;
    attribute b, value datetime @range(2020-01-01T00:00..); attribute a @independent, sub b;`);
  const types = `define

attribute b,
 value datetime @range(2020-01-01T00:00:00.000000000..);
attribute a @independent,
  sub b;
entity e @doc("d") @meta("a", "2") @meta("z", "1"),
  owns a,
  owns b @unique @card(0..),
  plays r:x;
relation r,
  relates x @card(2..2),
  relates y,
  owns b;
struct s:
  x value date,
  y value date?,
  ;`;
  expect(typeSchemaText(state)).toBe(types);
  expect(schemaText(state)).toBe(`${types}\n${fn}`);
  expect(schemaText(emptySchemaState())).toBe("define");
});

it("reads its own text back, whatever the strings hold", () => {
  const state = define(String.raw`attribute a @doc("\n\\"), value string @values("\\", "\"", "\t") @regex("\d\"");`);
  const declared = ({ schema }) => schema.attributes.get("a").declared;
  const loaded = declared(loadSchemaState(schemaText(state)));
  expect(loaded.annotations).toEqual(declared(state).annotations);
  expect(loaded.value.annotations).toEqual(declared(state).value.annotations.toReversed());
  expect(loadSchemaState("define").schema.types.size).toBe(0);
});

it("cannot commit the renaming of a relation that specialises a role", () => {
  const state = define("relation r, relates a; relation s, sub r, relates b as a;");
  const rename = (text) => commitSchema(applySchemaQuery(state, parseQuery(text).query, text, NO_DATA).state);
  expect(() => rename("redefine s label t;")).toThrow(expect.objectContaining({ code: "SVL19" }));
  expect(rename("redefine r label t;").schema.roles.has("t:a")).toBe(true);
});

it("prints doubles in full", () => {
  const state = define("attribute a, value double @values(1.0e21, 1.5e-9, -0.0, 0.1);");
  expect(schemaText(state)).toContain("@values(1000000000000000000000.0, 0.0000000015, -0.0, 0.1)");
});
