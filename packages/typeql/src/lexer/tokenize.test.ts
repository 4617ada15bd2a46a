import { expect, test } from "vitest";
import { textOf, tokenize } from "../index.ts";

const tokens = (text) => tokenize(text).map(({ kind, span }) => `${kind} ${textOf(text, span)}`);

test("each kind of token is told apart", () => {
  expect(
    tokens('$p isa! été, iid 0x1f >= 1.5dec "a#" # b\n@card(1..) string true P1D 2024-01-01T00:00 Asia/Tokyo'),
  ).toEqual([
    ...["variable $p", "keyword isa!", "label été", "punctuation ,", "keyword iid", "iid 0x1f", "operator >="],
    ...["number 1.5dec", 'string "a#"', "comment # b", "annotation @card", "punctuation (", "number 1"],
    ...["punctuation ..", "punctuation )", "value-type string", "boolean true", "temporal P1D"],
    "temporal 2024-01-01T00:00 Asia/Tokyo",
  ]);
});

test("an unclosed string and a stray character are invalid, and hide nothing after them", () => {
  expect(tokens('"a b\n😀 c')).toEqual(['invalid "a b', "invalid 😀", "label c"]);
});
