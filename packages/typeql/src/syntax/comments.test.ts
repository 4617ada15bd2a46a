import { expect, test } from "vitest";
import { parse, readComments, splitArguments, textOf } from "../index.ts";

const definitions = (text) => parse(text).queries[0].definitions;
const docOf = (node) => readComments(node.comments).doc;

test.each(["\n", "\r\n"])("only the comment lines directly above a declaration document it (%j)", (lineBreak) => {
  const lines = [
    "define",
    "# Far.",
    "",
    "### People ###",
    "# One.",
    "#   Two.",
    "entity a, owns b, # Of b.",
    "  owns c",
    "  # Of d.",
    "  , owns d; entity e;",
  ];
  const [a, e] = definitions(lines.join(lineBreak));
  expect([a, ...a.capabilities, e].map(docOf)).toEqual(["One.\n  Two.", undefined, undefined, "Of d.", undefined]);
});

test("metadata is read with its arguments and its place", () => {
  const text = 'define\n# @internal @tags(a, b)\n# @default("a)\\"") for old rows\n# @ann wrote this\nentity a;';
  const { doc, metadata } = readComments(definitions(text)[0].comments);
  expect(doc).toBe("@ann wrote this");
  expect(metadata.map(({ name, args, span }) => [name, args, textOf(text, span)])).toEqual([
    ["internal", undefined, "@internal"],
    ["tags", "a, b", "@tags(a, b)"],
    ["default", '"a)\\""', '@default("a)\\"")'],
  ]);
});

test("arguments split at commas outside strings and brackets", () => {
  expect(splitArguments(' a, "b,c" , f(d, e),')).toEqual(["a", '"b,c"', "f(d, e)"]);
  expect(splitArguments(undefined)).toEqual([]);
});
