import { readSchema } from "@typeloom/model";
import { expect, test } from "vitest";
import { givenRows } from "./given-rows.ts";
import { vetScript } from "./vet-script.ts";

const schema = readSchema("define entity person;");
const read = (type, text) => {
  const [query] = vetScript(schema, `given $v: ${type}; match $p isa person;`).queries;
  const { rows, failure } = givenRows(query, [{ v: text }]);
  return failure ? { problem: failure.message } : rows[0].v;
};

test.each([
  ["string", ' "; delete $p; ', ' "; delete $p; '],
  ["integer", " 9007199254740993 ", "9007199254740993"],
  ["double", "2", "2.0"],
  ["decimal", "2", "2.0dec"],
  ["integer?", "", null],
  ["person", "0x1e00000000000000000001", "0x1e00000000000000000001"],
])("a %s typed as %j is sent as %j", (type, text, sent) => {
  expect(read(type, text)).toBe(sent);
});

test.each([
  ["integer", ""],
  ["date", "2023-02-29"],
  ["person", "0x2000000000000000000000"],
])("a %s typed as %j is never sent", (type, text) => {
  expect(read(type, text).problem).toMatch(/^\$v: /);
});

test("each query of a script takes the rows that have something for it", () => {
  const script = "given $a: integer, $b: string?; match $p isa person; end; given $c: integer; match $p isa person;";
  const [first, second] = vetScript(schema, script).queries;
  const inputs = [{ a: "1", b: "x", c: "7" }, {}, { a: "2" }];
  expect(givenRows(first, inputs).rows).toEqual([
    { a: "1", b: "x" },
    { a: "2", b: null },
  ]);
  expect(givenRows(second, inputs).rows).toEqual([{ c: "7" }]);
  expect(givenRows(first, [...inputs, { b: "y" }]).failure.message).toMatch(/^\$a, row 4: /);
});
