import { expect, it } from "vitest";
import { columnTypes, compiled, faultsIn, typeNames } from "../test-support.ts";

it("passes on only what `select`, `reduce` and `delete` leave", () => {
  expect(columnTypes("match $v isa ferry, has tag $t; select $t;")).toEqual({ t: "tag" });
  expect(columnTypes("match $v isa ferry, has tag $t; delete $v;")).toEqual({ t: "tag" });
  expect(columnTypes("match $v has crew-size $c; reduce $n = count, $m = mean($c) groupby $v;")).toEqual({
    v: "ferry",
    n: "integer",
    "m?": "double",
  });
});

it("describes the variables of `given` as they are declared", () => {
  const { given } = compiled("given $v: vessel, $n: string?; match $v isa tug;");
  expect(given.map(({ name, optional, type }) => [name, optional, typeNames(type)])).toEqual([
    ["v", false, "barge ferry tug vessel"],
    ["n", true, "string"],
  ]);
});

it.each([
  ["match $v isa ferry, has tag $t; select $v; sort $t;", "unavailable-variable: $t"],
  ["match $v isa ferry; select $_;", "anonymous-variable: $_"],
  ["match $v isa ferry; reduce $v = count;", "assigns-input: $v"],
  ["match $v isa ferry; limit 18446744073709551616;", "invalid-value: 18446744073709551616"],
  ["match $v isa ferry; sort $v;", "not-a-value: $v"],
  ["match $v isa ferry, has $a; sort $a;", "incomparable-sort: $a"],
  ["match $v has name $n; reduce $s = sum($n);", "reducer-type: sum($n)"],
  ["match $m isa measure; reduce $s = sum($m);", "ambiguous-value-type: sum($m)"],
])("refuses %s", (text, fault) => {
  expect(faultsIn(text)).toEqual([fault]);
});

it("stops at TypeDB's limits on stages and variables", () => {
  expect(faultsIn(`match $v isa ferry; ${"distinct; ".repeat(999)}`)).toEqual([]);
  expect(faultsIn(`match $v isa ferry; ${"distinct; ".repeat(1000)}`)).toEqual(["query-too-large: distinct;"]);
  expect(faultsIn(`insert ${"$_ isa ferry; ".repeat(65_536)}`)).toEqual(["query-too-large: $_"]);
});
