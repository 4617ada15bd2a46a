import { expect, test } from "vitest";
import { parseExactJson, stringifyExactJson } from "./exact-json.ts";

test("keeps every digit of a 64-bit integer, both ways", () => {
  const text = '{"a":9007199254740993,"b":[-9223372036854775808,9007199254740991,1.5]}';
  const value = { a: 9007199254740993n, b: [-9223372036854775808n, 9007199254740991, 1.5] };
  expect(parseExactJson(text)).toEqual(value);
  expect(stringifyExactJson(value)).toBe(text);
});

test("leaves digits in strings, and doubles, alone", () => {
  const text = String.raw`["a\":9007199254740993",9007199254740993.5,1e300,100000000000000000000,9007199254740995]`;
  expect(parseExactJson(text)).toEqual(['a":9007199254740993', 9007199254740994, 1e300, 1e20, 9007199254740995n]);
});
