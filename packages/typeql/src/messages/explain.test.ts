import { expect, test } from "vitest";
import { applyEdits, legacyForms, parse, textOf } from "../index.ts";

test.each([
  ["define a @doc(“it’s”);", "curly-quotes", 'define a @doc("it’s");'],
  ["define entity\u00A0a;", "unusual-space", "define entity a;"],
  ["define\u200B entity a;", "unusual-space", "define entity a;"],
  ["define // it's\nentity a;", "foreign-comment", "define # it's\nentity a;"],
  ["define /* one\n * two */ entity a;", "foreign-comment", "define # one\n# two\n entity a;"],
  ["define -- note\nentity a;", "foreign-comment", "define # note\nentity a;"],
  ["# Doc.\nentity a;", "missing-define", "define\n\n# Doc.\nentity a;"],
  ["a sub b;", "missing-define", "define\n\na sub b;"],
  ["define entity a", "missing-semicolon", "define entity a;"],
  ["match $x isa a has b 1;", "missing-comma", "match $x isa a, has b 1;"],
  ["define entity a;\n  owns b;", "unexpected-token", "define entity a,\n  owns b;"],
  ["define entiy a;", "unexpected-token", "define entity a;"],
  ["DEFINE entity a;", "unexpected-token", "define entity a;"],
  ["undefine entity a;", "unexpected-token", "undefine a;"],
  ["define a owns b @kye;", "unknown-annotation", "define a owns b @key;"],
  ["match $x isa a; get $x;", "typeql-2", "match $x isa a; select $x;"],
  ["match $x isa a; get;", "typeql-2", "match $x isa a; "],
  ["match $x = 1;", "typeql-2", "match $x == 1;"],
  ["match $t type a;", "typeql-2", "match $t label a;"],
])("%j is one %s error, which its fix removes", (text, code, fixed) => {
  const { diagnostics } = parse(text);
  expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  expect(applyEdits(text, diagnostics[0].fixes[0].edits)).toBe(fixed);
  expect(parse(fixed).diagnostics).toEqual([]);
});

test.each([
  ["define rule r: when { $x isa a; } then { $x has b 1; };", "rule", "write a function"],
  ["define entity a, abstract;", "abstract", "`@abstract`"],
  ['define attribute a, value string, regex "x";', "regex", "`@regex"],
  ["define entity a, owns b as c;", "as", "only `relates`"],
  ["match $x isa a; count;", "count", "`reduce"],
  ["match $x isa a; group $x;", "group", "groupby"],
  ["match $x isa a; fetch $x: b;", "$x", "fetch {"],
  ["match ?x = 1;", "?x", "`let"],
  ["match $x 5 isa a;", "5", "`$a isa type value`"],
  ["match $x isa a; delete $x isa a;", "isa", "`delete $x;`"],
  ["define a @card(1;", ";", "Expected `..` or `)`, but found `;`."],
  ["match", "", "Expected a pattern, but found the end of the text."],
  ["match $x has a 'b;", "'", "no closing quote"],
  ["match $x isa a\u0007;", "\u0007", "U+0007"],
  ["define a @default(1);", "@default", "Metadata goes in a comment"],
  ['match $x isa a; fetch { "a": 1 }; limit 1;', "limit", "last stage"],
])("%j is underlined at %j and explained", (text, underlined, explanation) => {
  expect(parse(text).diagnostics.map(({ span, message }) => [textOf(text, span), message])).toEqual([
    [underlined, expect.stringContaining(explanation)],
  ]);
});

test("2.x forms that parse as 3.x are found in the tree, with fixes", () => {
  const text = "define age sub attribute, value long;";
  const found = legacyForms(parse(text).queries[0].definitions[0]);
  expect(
    applyEdits(
      text,
      found.flatMap(({ fixes }) => fixes[0].edits),
    ),
  ).toBe("define attribute age, value integer;");
});
