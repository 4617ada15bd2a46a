import { parseLiteral, printLiteral } from "@typeloom/typeql";
import { expect, test } from "vitest";
import { convertValue } from "./convert.ts";

function convert(literal, to) {
  const converted = convertValue(parseLiteral(literal).value, to);
  return converted && printLiteral(converted);
}

test.each([
  ["9007199254740993", "string", '"9007199254740993"'],
  ['"-9223372036854775808"', "integer", "-9223372036854775808"],
  ["9007199254740992", "double", "9007199254740992.0"],
  ["-8.0", "integer", "-8"],
  ["0.1", "decimal", "0.1dec"],
  ["1.0e-7", "decimal", "0.0000001dec"],
  ["19.99dec", "double", "19.99"],
  ["19.99dec", "string", '"19.99"'],
  ['"1.50"', "decimal", "1.5dec"],
  ['"1.5e3"', "double", "1500.0"],
  ["1", "boolean", "true"],
  ["false", "integer", "0"],
  ['"true"', "boolean", "true"],
  ['"2024-02-29"', "datetime", "2024-02-29T00:00:00"],
  ["1969-12-31T00:00:00", "date", "1969-12-31"],
  ['"P1Y2M"', "duration", "P1Y2M"],
])("%s as %s is %s", (literal, to, expected) => {
  expect(convert(literal, to)).toBe(expected);
});

test.each([
  ["9007199254740993", "double"],
  ["1.5", "integer"],
  ["1.0e19", "integer"],
  ["1.0e-20", "decimal"],
  ["0.1234567890123456789dec", "double"],
  ['"9223372036854775808"', "integer"],
  ['"007"', "integer"],
  ['"+1"', "integer"],
  ['" 1"', "integer"],
  ['""', "double"],
  ['"1e999"', "double"],
  ['"2023-02-29"', "date"],
  ["2", "boolean"],
  ["2024-01-01T00:00:01", "date"],
  ["2024-06-01T00:00:00 Europe/London", "datetime"],
  ["P1D", "integer"],
])("%s does not fit in %s", (literal, to) => {
  expect(convert(literal, to)).toBeUndefined();
});
