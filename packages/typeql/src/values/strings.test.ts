import fc from "fast-check";
import { expect, test } from "vitest";
import { quoteRegex, regexSource, stringValue, tokenize } from "../index.ts";

test("a pattern keeps the backslashes that a string reads as escapes", () => {
  const literal = { text: String.raw`"\\n\t\""` };
  expect([stringValue(literal), regexSource(literal)]).toEqual(['\\n\t"', String.raw`\\n\t"`]);
  expect(quoteRegex(regexSource(literal))).toBe(literal.text);
});

test("no pattern breaks out of its quotes", () => {
  const patterns = fc.string({ unit: fc.constantFrom(...'a"\\\n;') });
  const staysOneString = fc.property(patterns, (pattern) => {
    expect(tokenize(quoteRegex(pattern)).map(({ kind }) => kind)).toEqual(["string"]);
  });
  fc.assert(staysOneString, { seed: 4, numRuns: 300 });
});
