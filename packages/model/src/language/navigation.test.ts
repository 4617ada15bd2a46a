import { applyEdits, textOf } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { checkSchema, findDefinition, findReferences, symbolAt } from "../index.ts";

const types = {
  path: "types.tql",
  text: `define
entity person, plays club:member, plays crew:member, plays choir:singer;
relation club, relates member;
relation choir, sub club, relates singer as member;
relation crew, relates member;
fun people() -> { person }: match club (member: $person); return { $person };`,
};
const query = {
  path: "query.tql",
  text: 'match crew (member: $a); $c isa choir, links (member: $b); let $p in people(); fetch { "person": label(person) };',
};
const { schema } = checkSchema([types]);

const renamed = (file, symbol) =>
  applyEdits(
    file.text,
    findReferences(schema, [file], symbol).map(({ span }) => ({ span, text: "NEW" })),
  );

it("finds a type in signatures and expressions, but not in variables or strings", () => {
  const symbol = { kind: "type", name: "person" };
  expect(renamed(types, symbol)).toContain("-> { NEW }: match club (member: $person)");
  expect(renamed(query, symbol)).toContain('"person": label(NEW)');
  expect(findReferences(schema, [types, query], symbol).map(({ declaration }) => declaration)).toEqual([
    true,
    false,
    false,
  ]);
});

it("tells two roles of one name apart by inference", () => {
  const symbol = { kind: "role", name: "club:member" };
  expect(renamed(types, symbol)).toBe(
    types.text
      .replace("club:member", "club:NEW")
      .replace("club, relates member", "club, relates NEW")
      .replace("as member", "as NEW")
      .replace("(member:", "(NEW:"),
  );
  expect(renamed(query, symbol)).toContain("crew (member: $a); $c isa choir, links (NEW: $b)");
});

it("counts the first half of a scoped role as a reference to the relation", () => {
  expect(renamed(types, { kind: "type", name: "crew" })).toContain("plays NEW:member");
});

it("leaves alone a `with` function that shadows a stored one", () => {
  const text = "with fun people() -> { person }: match $p isa person; return { $p }; match let $p in people();";
  expect(findReferences(schema, [{ path: "q", text }], { kind: "function", name: "people" })).toEqual([]);
  expect(findDefinition(schema, text, text.lastIndexOf("people"))).toEqual({
    file: undefined,
    span: { start: 9, end: 15 },
  });
});

it("goes from a role to its `relates`, and from a variable to its first mention", () => {
  const offset = query.text.indexOf("member");
  expect(symbolAt(schema, query.text, offset).symbol).toEqual({ kind: "role", name: "crew:member" });
  const { file, span } = findDefinition(schema, query.text, offset);
  expect([file, textOf(types.text, { start: span.start - 14, end: span.end })]).toEqual([
    "types.tql",
    "crew, relates member",
  ]);
  expect(findDefinition(schema, "match $p isa person; select $p;", 29).span).toEqual({ start: 6, end: 8 });
});
