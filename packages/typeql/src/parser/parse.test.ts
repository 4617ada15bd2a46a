import { describe, expect, test } from "vitest";
import { LIMITS, parse, parseQuery, print, startsWithPipeline, textOf, walk } from "../index.ts";

const codes = (text) => parseQuery(text).diagnostics.map(({ code }) => code);
const firstPattern = (text) => parseQuery(`match ${text};`).query.stages[0].patterns[0];

test("spans cover each definition, label, capability and annotation exactly", () => {
  const text = "define\n  entity person @abstract ,\n    plays job:worker  @card(0..2) # why\n  ;\n";
  const [definition] = parse(text).queries[0].definitions;
  const pieces = [];
  walk(definition, ({ kind, span }) => pieces.push([kind, textOf(text, span)]));
  expect(pieces).toEqual([
    ["type-definition", text.slice(9, -1)],
    ["label", "person"],
    ["annotation", "@abstract"],
    ["plays", "plays job:worker  @card(0..2)"],
    ["scoped-label", "job:worker"],
    ["label", "job"],
    ["label", "worker"],
    ["annotation", "@card(0..2)"],
    ["literal", "0"],
    ["literal", "2"],
  ]);
});

test("a script splits at `end;` and wherever another query must begin", () => {
  const text = "\uFEFFdefine entity a; define entity b; end;\ninsert $x isa a; end ; match $x isa a; delete $x;";
  const { queries, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  expect(queries.map(({ span, terminator }) => [textOf(text, span), terminator !== undefined])).toEqual([
    ["define entity a;", false],
    ["define entity b;", true],
    ["insert $x isa a;", true],
    ["match $x isa a; delete $x;", false],
  ]);
});

test("parseQuery takes exactly one query", () => {
  expect(codes("define entity a; end;")).toEqual([]);
  expect(codes("define entity a; define entity b;")).toEqual(["several-queries"]);
  expect(codes("# nothing")).toEqual(["empty-query"]);
  expect(codes("\uFEFFdefine")).toEqual(["unusual-space"]);
});

test("startsWithPipeline tells a query file from a schema file", () => {
  expect(["# define\nmatch", "given $x: string;", "define", "", "matches sub entity;"].map(startsWithPipeline)).toEqual(
    [true, true, false, false, false],
  );
});

test.each([
  ["1 + 2 * 3", "(1 + (2 * 3))"],
  ["1 - 2 - 3", "((1 - 2) - 3)"],
  ["2 ^ 3 ^ 4 % 5", "((2 ^ (3 ^ 4)) % 5)"],
  ["1 - - 2", "(1 - -2)"],
  ["2024-01-02-1", "(((2024 - 01) - 02) - 1)"],
  ["$a-1", "$a-1"],
])("%s groups as %s", (expression, grouped) => {
  const show = (node) =>
    node.kind === "operation" ? `(${show(node.left)} ${node.operator} ${show(node.right)})` : print(node);
  expect(show(firstPattern(`let $x = ${expression}`).value)).toBe(grouped);
});

describe("TypeDB's grammar", () => {
  test.each([
    "define",
    "define entity match; value sub label; fun sub struct;",
    "define person owns a, ;",
    "define entity a;\u00A0",
    "match limit sub sort; limit 1;",
    "match let$x = - # sign\n 1;",
    "match $x isa!$t;",
    'match $x isa a; fetch { "a": ($x.b, "c": $x.d) };',
    'match $x isa a; fetch { "a": select($x) };',
    "given; distinct;",
    "undefine fun; struct struct;",
  ])("accepts %j", (text) => expect(codes(text)).toEqual([]));

  test.each([
    "define entity;",
    "define entity a, ;",
    "define entity a @abstract sub b;",
    "define entity a, plays r :x;",
    "define relation r, relates a[] as b;",
    "define attribute a, value string[];",
    "define attribute a @range(..);",
    "redefine a owns b, owns c;",
    "redefine struct s: a value string;",
    'undefine @meta( "k") from a;',
    "match $x isa!a;",
    "match $_x isa a;",
    "match let $x = 1e5;",
    "match let $x = -$y;",
    "match let $x = [];",
    "match $x isa a; limit -1;",
    'match $x isa a; fetch { "a": ($x + 1) * 2 };',
    'match $x isa a; fetch { "a": $_.b };',
    "match $x isa a; fetch {};",
    "match $x isa a; given $y: string;",
    "match { };",
  ])("refuses %j", (text) => expect(codes(text)).not.toEqual([]));

  test.each([
    ["$r (a: $x) isa b", "relation-statement"],
    ["f($x) > 1", "comparison-statement"],
    ["f($x)", "relation-statement"],
    ["entity $t", "type-statement"],
    ["let $x in f()", "in-statement"],
  ])("reads %j as a %s", (text, kind) => expect(firstPattern(text).kind).toBe(kind));
});

describe("limits", () => {
  const nest = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);

  test.each([
    (depth) => `match ${nest(depth, "not {", "$x isa a;", "};")}`,
    (depth) => `match let $x = ${nest(depth, "f(", "1", ")")};`,
    (depth) => `match let $x = ${nest(depth, "(", "1", ")")};`,
    (depth) => `match $x isa a; fetch ${nest(depth, '{"a":', "1", "}")};`,
  ])("nesting is read up to the limit, and refused past it (%#)", (textOfDepth) => {
    expect(codes(textOfDepth(LIMITS.nesting))).toEqual([]);
    expect(codes(textOfDepth(LIMITS.nesting + 1))).toEqual(["too-deep"]);
    expect(codes(textOfDepth(50_000))).toEqual(["too-deep"]);
  });

  test.each(["+", "^"])("a chain of %s is read up to the limit, and can be walked and printed", (operator) => {
    const chain = (length) => `let $x = 1${` ${operator} 1`.repeat(length)}`;
    const statement = firstPattern(chain(LIMITS.operators));
    let operations = 0;
    walk(statement, ({ kind }) => (operations += kind === "operation" ? 1 : 0));
    expect([operations, print(statement)]).toEqual([LIMITS.operators, chain(LIMITS.operators)]);
    expect(codes(`match ${chain(100_000)};`)).toEqual(["too-deep"]);
  });

  test("size is counted in UTF-8", () => {
    expect(codes(`define #${"é".repeat(LIMITS.bytes / 2)}`)).toEqual(["too-large"]);
  });

  test("reading stops after too many errors", () => {
    const found = codes(`define ${"entity $x;\n".repeat(LIMITS.errors * 2)}`);
    expect([found.length, found.at(-1)]).toEqual([LIMITS.errors + 1, "too-many-errors"]);
  });
});
