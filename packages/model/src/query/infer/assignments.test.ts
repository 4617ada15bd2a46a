import { expect, it } from "vitest";
import { columnTypes, faultsIn } from "../test-support.ts";

it.each([
  ["7 / 2", "double"],
  ["7 % 2", "integer"],
  ["2 ^ 3", "double"],
  ["2 * 1.5dec", "decimal"],
  ["1.5dec % 1", "double"],
  ["round(1.5) + len('abc')", "integer"],
  ["2024-03-01 - 2024-02-01", "duration"],
  ["2024-03-01T00:00 + P1D", "datetime"],
  ["label(ferry) + '!'", "string"],
])("types %s as %s", (expression, valueType) => {
  expect(columnTypes(`match let $x = ${expression};`)).toEqual({ x: valueType });
});

it.each([
  ["match let $x = 'a' + 1;", "operand-types: 'a' + 1"],
  ["match let $x = 2024-03-01 + P1D;", "operand-types: 2024-03-01 + P1D"],
  ["match let $x = ceil(1);", "builtin-argument-type: ceil(1)"],
  ["match let $x = max(1, 2.0);", "builtin-argument-type: max(1, 2.0)"],
  ["match let $x = doubled(1.5);", "argument-type: doubled(1.5)"],
  ["match $v isa ferry; let $x = $v;", "not-a-value: $v"],
  ["match let $x = ferry;", "not-a-value: ferry"],
  ["match $m isa measure; let $x = $m;", "ambiguous-value-type: $m"],
  ["match let $x = 1; let $x = 2;", "assigned-twice: let $x = 2"],
  ["match { let $x = doubled(1); } or { let $x = doubled(2); };", "assigned-twice: doubled(2)"],
  ["match { let $x = 1; } or { let $x = 'a'; };", "conflicting-value-types: let $x = 'a'"],
])("refuses %s", (text, fault) => {
  expect(faultsIn(text)).toEqual([fault]);
});

it("follows a chain of assignments of any length, written in any order", () => {
  const chain = Array.from({ length: 12_000 }, (_, at) => `let $v${at} = $v${at + 1};`).join(" ");
  expect(columnTypes(`match ${chain} let $v12000 = 0.5; select $v0;`)).toEqual({ v0: "double" });
});
