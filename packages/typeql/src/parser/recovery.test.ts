import { expect, test } from "vitest";
import { parse, positionAt, print } from "../index.ts";

function read(...lines) {
  const text = lines.join("\n");
  const { queries, diagnostics } = parse(text);
  const errors = diagnostics.map(
    ({ code, span }) => `${Object.values(positionAt(text, span.start)).join(":")} ${code}`,
  );
  return { errors, kept: queries.map((query) => print(query).replace(/\s+/g, " ")) };
}

test("a faulty capability leaves its type and the other capabilities", () => {
  expect(
    read("define", "entity a,", "  onws b,", "  owns c @card(1,", "  owns d;", "entity e, plays f, owns g;"),
  ).toEqual({
    errors: ["3:3 unexpected-token", "4:17 unexpected-token", "6:18 unexpected-token"],
    kept: ["define entity a, owns c; entity e, owns g;"],
  });
});

test("reading goes on as if a forgotten separator were there", () => {
  expect(read("define", "entity a", "entity b owns c owns d,", "entity e;")).toEqual({
    errors: ["2:8 missing-semicolon", "3:15 missing-comma", "3:23 missing-semicolon"],
    kept: ["define entity a; entity b, owns c, owns d; entity e;"],
  });
  expect(read("match $x isa a", "$x has b $b", "select $x;")).toEqual({
    errors: ["1:14 missing-semicolon", "2:11 missing-semicolon"],
    kept: ["match $x isa a; $x has b $b; select $x;"],
  });
});

test("an unclosed string ends with its line", () => {
  expect(read("define", 'attribute a, value string @regex("x);', 'attribute b @doc("y");', "entity $c;")).toEqual({
    errors: ["2:34 unclosed-string", "4:8 unexpected-token"],
    kept: ['define attribute a, value string; attribute b @doc("y");'],
  });
});

test("a function keeps its signature when its body is faulty", () => {
  const text = [
    "define",
    "fun f() -> a: match $x isa; return first $x;",
    "fun g() -> a: match $x isa a;",
    "fun h( -> a: match $x; return check;",
    "entity a;",
  ];
  expect(read(...text)).toEqual({
    errors: ["2:27 unexpected-token", "4:1 unexpected-token", "4:8 unexpected-token", "4:22 unexpected-token"],
    kept: ["define fun f() -> a: fun g() -> a: entity a;"],
  });
});

test("errors are found inside blocks, stages and fetch entries", () => {
  expect(
    read("match", "not { $x hsa a; $y isa b; $z; };", "limit x;", 'fetch { "a": $x., "b": $x.b "c": 1 };'),
  ).toEqual({
    errors: [
      "2:10 unexpected-token",
      "2:29 unexpected-token",
      "3:7 unexpected-token",
      "4:17 unexpected-token",
      "4:27 missing-comma",
    ],
    kept: ['match not { $y isa b; }; fetch { "a": $x, "b": $x.b, "c": 1 };'],
  });
});

test("an error in one query of a script leaves the next", () => {
  expect(read("match not { $x isa a;", "end;", "insert $y isa b;")).toEqual({
    errors: ["2:1 unexpected-token"],
    kept: ["match not { $x isa a; };", "insert $y isa b;"],
  });
});
