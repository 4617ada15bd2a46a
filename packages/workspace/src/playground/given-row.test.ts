import { readSchema } from "@typeloom/model";
import { expect, test } from "vitest";
import { givenRow } from "./given-row.ts";
import { vetScript } from "./vet-script.ts";

const schema = readSchema("define entity person;");
const read = (type, text) => {
  const [query] = vetScript(schema, `given $v: ${type}; match $p isa person;`).queries;
  const { row, failure } = givenRow(query, { v: text });
  return failure ? { problem: failure.message } : row.v;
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
