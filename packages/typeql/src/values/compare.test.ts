import { expect, test } from "vitest";
import { canCast, castValue, compareValues, parseLiteral, VALUE_TYPES, valueKey } from "../index.ts";

const value = (text) => parseLiteral(text).value;

test.each([
  ["9007199254740992", "9007199254740993", -1],
  ["2", "2.0", 0],
  ["2", "1.9999999999999999999dec", 1],
  ["-1.5dec", "-1.5", 0],
  ["2024-01-01", "2024-01-01T00:00:00.000000001", -1],
  ["2024-06-01T01:00 Europe/London", "2024-06-01T00:00Z", 0],
  ['"\uFFFD"', '"😀"', -1],
  ['"a"', '"ab"', -1],
  ["false", "true", -1],
  ["P1Y", "P12M", 0],
  ["P1D", "PT24H", undefined],
  ["1", '"1"', undefined],
  ["2024-01-01T00:00", "2024-01-01T00:00Z", undefined],
])("%s against %s is %s", (a, b, order) => {
  expect(compareValues(value(a), value(b))).toBe(order);
  expect(compareValues(value(b), value(a))).toBe(order && -order);
});

test("keys are shared only by equal values of one type", () => {
  const keys = ["1", "01", "1.0", "1dec", '"1"'].map((text) => valueKey(value(text)));
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 3, 4]);
});

test("a value casts exactly when its type does", () => {
  const samples = ["true", "1", "1.0", "1dec", '"a"', "2024-01-01", "2024-01-01T00:00", "2024-01-01T00:00Z", "P1D"].map(
    value,
  );
  for (const sample of samples) {
    for (const type of VALUE_TYPES)
      expect(castValue(sample, type)?.type).toBe(canCast(sample.type, type) ? type : undefined);
  }
});
