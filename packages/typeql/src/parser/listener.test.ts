import { expect, it } from "vitest";
import { parse, parseStreaming, rereadType } from "./parse.ts";

const text = `define # Afloat.
entity boat, # Not documentation.
  # Painted on the bow.
  owns name @key;
entity broken, owns;
# Kept ashore.
# @internal
attribute name, value string;
struct point: x value double;
end;
match $b isa boat;`;

it("leaves out of a query the definitions that a listener takes", () => {
  const queries = [];
  const { diagnostics } = parseStreaming(text, {
    definition: ({ kind }) => kind === "type-definition",
    query: (query) => queries.push(query),
  });
  expect(queries).toMatchObject([{ definitions: [{ kind: "struct-definition" }] }, { kind: "pipeline" }]);
  expect(diagnostics).toEqual(parse(text).diagnostics);
});

it("reads each well-formed type again as it was, with its comments", () => {
  const offered = [];
  parseStreaming(text, { definition: (node, { rereadable }) => rereadable && offered.push(node) > 0, query() {} });
  expect(offered.map(({ label }) => label.name)).toEqual(["boat", "name"]);
  expect(offered.map(({ span, comments }) => rereadType(text, span.start, comments[0]?.span.start))).toEqual(offered);
});
