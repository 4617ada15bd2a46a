import { tokenize } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { tokensWithin } from "./tokens-within.ts";

const TEXT = `define # it's "here\nentity a @doc("one\n# two \\" '\nthree"), owns b;\nentity c @doc('open # x\nentity d;`;

it("gives each line the tokens that it has in the whole text", () => {
  for (const { 0: line, index: start } of TEXT.matchAll(/.+/g)) {
    const end = start + line.length;
    const expected = tokenize(TEXT).filter(({ span }) => span.end > start && span.start < end);
    expect(tokensWithin(TEXT, { start, end })).toEqual(expected);
  }
});
