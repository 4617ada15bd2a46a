import { describe, expect, test } from "vitest";
import { isTypeQL2, parse, upgrade } from "../index.ts";

/** The upgraded definitions on one line, and the codes of the warnings. */
function upgraded(definitions) {
  const { text, diagnostics } = upgrade(`define\n${definitions}`);
  expect(parse(text).diagnostics).toEqual([]);
  return [text.replace("define", "").replace(/\s+/g, " ").trim(), ...diagnostics.map(({ code }) => code)];
}

test.each([
  ["define a sub entity;", true],
  ["define a sub b, abstract;", true],
  ["define rule r: when {} then {};", true],
  ["define entity a; b sub entity;", false],
  ['define a @doc("x sub entity"); # b sub entity', false],
  ["define a sub b;", false],
  ["", false],
])("isTypeQL2(%j) is %s", (text, expected) => expect(isTypeQL2(text)).toBe(expected));

test("comments, order and line breaks are kept, and the blocks become one", () => {
  const old =
    "# Top\ndefine\n\n# A thing.\na sub entity, # root\n    abstract,\n    # Its key.\n    owns id @key;\ndefine\nid sub attribute, value long;\n";
  const now =
    "# Top\ndefine\n\n# A thing.\nentity a @abstract, # root\n  # Its key.\n  owns id @key;\n\nattribute id, value integer;\n";
  expect(upgrade(old)).toEqual({ text: now, diagnostics: [] });
  expect(upgrade(old.replaceAll("\n", "\r\n")).text).toBe(now.replaceAll("\n", "\r\n"));
});

test.each([
  ["b sub a; a sub entity; b owns x;", ["entity b, sub a; entity a; b, owns x @card(0..);"]],
  ["a sub entity, owns x @unique;", ["entity a, owns x @unique @card(0..);"]],
  [
    "r sub relation, relates x; s sub r, relates y as x; a sub entity, plays s:x;",
    ["relation r, relates x @card(0..); relation s, sub r, relates y as x @card(0..); entity a, plays r:x;"],
  ],
  [
    "a sub entity, owns x @key; b sub a, owns y as x; y sub x; x sub attribute;",
    ["entity a, owns x @key; entity b, sub a, owns y; attribute y, sub x; attribute x;"],
  ],
  [
    "a sub entity, owns x, plays r:p; b sub a, owns x, plays r:p;",
    ["entity a, owns x @card(0..), plays r:p; entity b, sub a;"],
  ],
  [
    'x sub attribute, abstract, value string; y sub x, value string; z sub x, regex "a|b"; w sub x, regex "^[|]\\d";',
    [
      'attribute x @abstract, value string; attribute y, sub x; attribute z, sub x, value string @regex("^(?:a|b)$"); attribute w, sub x, value string @regex("^[|]\\d$");',
    ],
  ],
  [
    "r sub relation, relates from; a sub entity, plays r:from;",
    ["relation r, relates from_ @card(0..); entity a, plays r:from_;", "upgrade-renamed"],
  ],
  ["x sub attribute, value long, owns y;", ["attribute x, value integer; # Was in 2.x: owns y", "upgrade-loss"]],
  [
    'x sub attribute, value string, regex "(?!a).";',
    ['attribute x, value string; # Was in 2.x: regex "(?!a)."', "upgrade-loss"],
  ],
  ["a sub entity; b sub a, abstract;", ["entity a; entity b, sub a; # Was in 2.x: abstract", "upgrade-loss"]],
  ["a sub elsewhere, abstract;", ["a @abstract, sub elsewhere;", "upgrade-unknown-kind"]],
])("%s", (old, expected) => expect(upgraded(old)).toEqual(expected));

describe("rules", () => {
  const TYPES = `place sub entity, owns size, owns big, plays within:inner, plays within:outer;
    within sub relation, relates inner, relates outer, owns size;
    size sub attribute, value long; big sub attribute, value boolean;\n`;
  const rule = (text) => {
    const [result, ...codes] = upgraded(TYPES + text);
    return [result.slice(result.indexOf("#")), ...codes];
  };

  test("a transitive rule becomes a function that calls itself", () => {
    const text =
      "rule up: when { (inner: $a, outer: $b) isa within; (inner: $b, outer: $c) isa within; } then { (inner: $a, outer: $c) isa within; };";
    expect(rule(text)).toEqual([
      [
        "# Was a rule that inferred: (inner: $a, outer: $c) isa within; fun up() -> { place, place }: match",
        "{ (inner: $a, outer: $b) isa within; } or { let $a, $b in up(); };",
        "{ (inner: $b, outer: $c) isa within; } or { let $b, $c in up(); }; return { $a, $c };",
      ].join(" "),
      "upgrade-rule-converted",
    ]);
  });

  test("an inferred attribute is returned as a value, and 2.x patterns are respelled", () => {
    const text =
      "rule b: when { $w (inner: $p) isa within; $p has size $s; $s 5 isa size; ?d = $s * 2; $s = 5; } then { $p has big true; };";
    expect(rule(text)[0]).toContain(
      "fun b() -> { place, boolean }: match $w links (inner: $p), isa within; $p has size $s; $s == 5; $s isa size; let $d = $s * 2; $s == 5; let $inferred-big = true; return { $p, $inferred-big };",
    );
  });

  test.each([
    ["when { $w (inner: $a, outer: $b) isa within; } then { (inner: $b, outer: $a) isa within; }", "as stored data"],
    ["when { $a isa place; $r type within:inner; } then { ($r: $a) isa within; }", "role of $a is not fixed"],
    ["when { $a isa thing; } then { $a has big true; }", "`thing` is not a type"],
    ["when { nonsense } then { $a has big true; }", "no direct 3.x form"],
  ])("%s is kept as a comment", (blocks, reason) => {
    const [text, ...codes] = rule(`rule r: ${blocks};`);
    expect(text).toContain(reason);
    expect(text).toContain(`# rule r: ${blocks};`);
    expect(codes).toEqual(["upgrade-rule-kept"]);
  });
});

test.each([
  ["define  entity a;", []],
  ["define a sub entity, owns;", ["unexpected-token"]],
  ["define a sub entity; insert $x isa a;", ["not-a-schema"]],
])("%j comes back as it is", (text, codes) => {
  expect(upgrade(text)).toMatchObject({ text, diagnostics: codes.map((code) => ({ code })) });
});
