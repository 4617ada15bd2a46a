import { expect, it } from "vitest";
import { checkSchema } from "../../check/check-schema.ts";
import { readSchema } from "../../check/read-schema.ts";
import { checkQuery } from "../check-query.ts";
import { compiled, faultsIn, fixed, port } from "../test-support.ts";
import { isServerHazard } from "./server-hazards.ts";

const hazardsIn = (text, schema = port) => checkQuery(schema, text).diagnostics.filter(isServerHazard);

it.each([
  [
    "match $v isa tug; try { $v has tag $t; }; require $t;",
    "match $v isa tug; try { $v has tag $t; }; match $t is $t;",
  ],
  ["given $n: integer?; require $n;", "given $n: integer?; match $n == $n;"],
  ["match $v has crew-size $c; let $r = 7 % $c;", "match $v has crew-size $c; let $r = 7 % max(abs($c), 1);"],
  ["match $r relates visit:host;", "match $r relates host;"],
  ["match tug sub vessel;", "match $type label tug, sub vessel;"],
  ["match name value string;", "match $type label name, value string;"],
  [
    "match $v isa tug; not { { $v has name $n; } or { $v has tag $n; }; };",
    "match $v isa tug; not { $n is $n; { $v has name $n; } or { $v has tag $n; }; };",
  ],
  [
    "match $v isa tug; not { { let $n = 1; } or { let $n = doubled(2) + 1; $n > 1; }; };",
    "match $v isa tug; not { $n == $n; { let $n = 1; } or { let $n = doubled(2) + 1; $n > 1; }; };",
  ],
  ["match let $a = 1; let $b = 1; $a is $b;", "match let $a = 1; let $b = 1; $a == $b;"],
])("stops and rewrites %s", (text, rewritten) => {
  expect(hazardsIn(text)).toHaveLength(1);
  expect(fixed(text)).toBe(rewritten);
  expect(faultsIn(rewritten)).toEqual([]);
});

it.each([
  "match let $r = 1 % 0;",
  "match $x isa visit:host;",
  "put $x isa visit:host;",
  'match $x isa $t; fetch { "tags": [ match $x has tag $g; return { $g }; ] };',
  "match $v isa tug; 1 == 1;",
  "match $v has crew-size < 1.0e19;",
  "match $h isa harbour; not { { visit (host: $h, visitor: $v); } or { let $v in visitors($h); $v isa tug; }; };",
  "match $v isa tug; { $v has draught 1.0; } or { { $v has name $n; } or { $v has tag $n; }; };",
  "match $x iid 0x2000000000000000000000;",
  "match $t sub name; sort $t;",
  "match $t label crew-size; reduce $s = sum($t);",
  "match $r has fee contains 2;",
  "match $t isa tag; $t == $t;",
  "match $v isa tug; reduce $a = count, $b = sum($a);",
  'match let $n = 1; fetch { "a": $n.name };',
  `match $x iid 0x${"00".repeat(22)};`,
  "with fun f() -> tug, tug: match $t isa tug; return first $t, $t; match let $x, $x = f();",
])("stops %s", (text) => {
  expect(hazardsIn(text)).toHaveLength(1);
});

it.each([
  "match $v isa tug; require $v;",
  'match $x has name $n; fetch { "tags": [ match $x has tag $g; return { $g }; ] };',
  "match $v has crew-size > 1.0e19;",
  "match $v isa tug; { $v has name $n; } or { $v has tag $n; };",
  "match $h isa harbour; not { { visit (host: $h, visitor: $v); } or { let $v in visitors($h); }; };",
  "match $a isa tug; $b isa tug; match { $a is $b; } or { escort (guide: $a, escorted: $b); };",
  'match $a isa tug; $b isa tug; { $a is $b; } or { $a has name "A"; };',
  "match $x iid 0x200000018000000000000003;",
  "match $v has draught $d; let $r = 7 % $d + 7 % 2;",
])("lets %s pass", (text) => {
  expect(faultsIn(text)).toEqual([]);
});

it("still compiles a query that only hangs TypeDB, for the sandbox to answer", () => {
  expect(compiled("match $v isa tug; try { $v has tag $t; }; require $t;").stages.at(-1).kind).toBe("require");
});

it("stops a call that reaches a hazard in a stored function", () => {
  const schema = readSchema("define fun rest($n: integer) -> integer: match let $r = 7 % $n; return first $r;");
  expect(hazardsIn("match let $r = rest(0);", schema)).toMatchObject([{ message: expect.stringContaining("`rest`") }]);
});

it("warns where a function with a hazard is defined, and accepts the schema", () => {
  const text = "define fun one() -> boolean: match 1 == 1; return check;";
  expect(checkSchema([{ path: "s.tql", text }]).diagnostics).toMatchObject([
    { code: "hazardous-function", severity: "warning", file: "s.tql" },
  ]);
});

it("refuses a branch whose `is` rests on statements outside the `or`", () => {
  const text = "match $a isa tug; $b isa tug; { $a is $b; } or { escort (guide: $a, escorted: $b); };";
  expect(faultsIn(text)).toEqual(["unplannable-pattern: $a is $b"]);
});
