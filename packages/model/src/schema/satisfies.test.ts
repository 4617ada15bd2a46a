import { parseLiteral } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { readSchema, satisfies } from "../index.ts";

it.each([
  ['string @regex("b")', '"abc"', true],
  ['string @range("a".."m")', '"mm"', false],
  ["integer @range(1..5)", "5", true],
  ["integer @range(1..)", "0", false],
  ["double @range(1..5)", "4.5", true],
  ["double @values(1, 2)", "1.0", false],
  ["datetime @range(2020-01-01..)", "2021-01-01T00:00", false],
  ["datetime-tz @values(2020-01-01T09:00Z)", "2020-01-01T10:00+01:00", true],
  ["duration @values(P1D)", "PT24H", false],
])("tests %s with %s", (declaration, literal, expected) => {
  const [annotation] = readSchema(`define attribute a, value ${declaration};`).attributes.get("a").valueConstraints;
  expect(satisfies(parseLiteral(literal).value, annotation)).toBe(expected);
});
