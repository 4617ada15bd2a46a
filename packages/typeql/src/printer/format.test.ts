import { expect, test } from "vitest";
import { format } from "./format.ts";

function expectFormat(source, formatted) {
  expect(format(source)).toEqual({ text: formatted, diagnostics: [] });
  expect(format(formatted).text).toBe(formatted);
}

test("a schema gets one capability a line, and keeps its comments and paragraphs", () => {
  expectFormat(
    `# Header
define


	attribute  name value string@regex( 'a' ) ;  # short
	# A person.
	entity person@abstract,sub being,owns name @card( 1 .. ), # required

	   # @default(0)
	   owns age,;
struct point:x value double,y value double?;
fun all($n:name,)->{person}:match $p isa person,has $n;limit 5;return{$p};
# The end`,
    `# Header
define

attribute name, value string @regex('a'); # short
# A person.
entity person @abstract, sub being,
  owns name @card(1..), # required

  # @default(0)
  owns age;
struct point:
  x value double,
  y value double?;
fun all($n: name) -> { person }:
  match $p isa person, has $n;
  limit 5;
  return { $p };
# The end
`,
  );
});

test("a query gets one pattern a line, with short blocks kept whole", () => {
  expectFormat(
    `match $p isa person;{$p has a 1;}or{$p has a 2;};not{$p has b $b;$b>1+2;};
fetch{"a":$p.a,"all":{$p.*},"jobs":[match job($p,$c);fetch{"c":$c.name};]};end;`,
    `match
  $p isa person;
  { $p has a 1; } or { $p has a 2; };
  not {
    $p has b $b;
    $b > 1 + 2;
  };
fetch {
  "a": $p.a,
  "all": { $p.* },
  "jobs": [
    match job ($p, $c);
    fetch {
      "c": $c.name
    };
  ]
};
end;
`,
  );
});

test("a long statement breaks between its constraints", () => {
  const has = `has text "${"x".repeat(50)}"`;
  expectFormat(`insert $p isa post, ${has}, ${has};`, `insert\n  $p isa post,\n    ${has},\n    ${has};\n`);
});

test("a commented-out capability does not become the next type's documentation", () => {
  expectFormat(
    "define\nentity a, owns b\n# owns c\n;\nentity d;",
    "define\nentity a,\n  owns b;\n# owns c\n\nentity d;\n",
  );
});

test("a list with comments inside stays as it was written", () => {
  const text = 'define\nattribute state, value string @values(\n  "new", # not yet seen\n  "done"\n);\n';
  expectFormat(text, text);
});

test("CRLF stays, and the line breaks inside a string are untouched", () => {
  expectFormat('insert\r\n$x has a "1\n2";\r\n', 'insert $x has a "1\n2";\r\n');
});

test("a text with errors is unchanged", () => {
  expect(format("define  entity;")).toMatchObject({
    text: "define  entity;",
    diagnostics: [{ code: "unexpected-token" }],
  });
});
