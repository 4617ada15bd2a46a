import { expect, it } from "vitest";
import { columnTypes, faultsIn, fixed, messagesIn } from "../test-support.ts";

it.each([
  ["match $v isa vessel;", { v: "barge ferry tug" }],
  ["match $t sub vessel;", { t: "barge ferry tug vessel" }],
  ["match $t sub! measure, value double;", { t: "draught" }],
  ["match $x has name $n;", { x: "barge ferry harbour tug", n: "name nickname" }],
  ["match $x has nickname $n; $x is $y; $y isa vessel;", { x: "tug", n: "nickname", y: "tug" }],
  ["match $r links (guide: $g);", { r: "escort tow", g: "tug" }],
  ["match $r isa tow, links ($role: $p); $p isa barge;", { r: "tow", role: "escort:escorted tow:load", p: "barge" }],
  ["match $v isa ferry, has $a; $r has fee $f; $a < $f; select $a;", { a: "crew-size draught" }],
  ["match $v has $a; { $a isa code; } or { $a isa launched; };", { v: "ferry harbour", a: "code launched" }],
  ["match $v isa vessel; not { $v isa tug; };", { v: "barge ferry tug" }],
  ["match $v isa vessel; match $v has launched $_;", { v: "ferry" }],
  ["match $t sub harbour, owns fee;", { t: "" }],
])("infers %s", (text, types) => {
  expect(columnTypes(text)).toEqual(types);
});

it.each([
  ["match $h isa harbour, has tag $t;", "`harbour` does not own `tag`."],
  ["match $v isa vessel, has code $c;", "None of `ferry`, `tug` and `barge` can own `code`."],
  ["match visit (guide: $g);", "`visit` does not relate `guide`."],
  ["match $h isa harbour; visit (visitor: $h);", "`harbour` does not play `visit:visitor`."],
  ["match $x isa ferry, isa tug;", "`$x` can only be `ferry` here, so it cannot be `tug`."],
  ["match $v isa! vessel;", "`vessel` is abstract, so it has no instances of its own. Use `ferry`, `tug` or `barge`."],
  ["match $a isa tag; $b isa fee; $a == $b;", "The values of `tag` cannot be compared with those of `fee`."],
  ["match $f isa ferry; let $v in visitors($f);", "`$f` can only be `ferry`, but `visitors` needs `harbour`."],
])("explains why %s is impossible", (text, message) => {
  expect(messagesIn(text)).toEqual([message]);
});

it("refuses an impossible branch or negation, although the whole could have answers", () => {
  expect(faultsIn("match $h isa harbour; { $h has code $_; } or { $h has tag $_; };")).toHaveLength(1);
  expect(faultsIn("match $h isa harbour; not { $h isa ferry; };")).toEqual(["impossible-pattern: isa ferry"]);
});

it("reports every independent fault, and none that only follows from another", () => {
  const text = "match $h isa harbour, has tag $t, has fee $f; $x isa fery, has $a; let $n = $a + 1; sort $a, $t;";
  expect(faultsIn(text)).toEqual([
    "impossible-pattern: has tag $t",
    "impossible-pattern: has fee $f",
    "unknown-type: fery",
  ]);
});

it("suggests labels, and the declaring relation of an inherited role", () => {
  expect(fixed("match $v isa fery, has nmae $n; (vistor: $v); $t plays tow:guide;")).toBe(
    "match $v isa ferry, has name $n; (visitor: $v); $t plays escort:guide;",
  );
});
