import { printLiteral } from "@typeloom/typeql";
import { expect, test } from "vitest";
import { readCell } from "./cells.ts";

test.each([
  ["9,007,199,254,740,993", "integer", "decimal-point", "9007199254740993"],
  ["1 234", "integer", undefined, "1234"],
  ["474.0", "integer", undefined, "474"],
  ["1.474E+03", "integer", undefined, "1474"],
  ["４７４", "integer", undefined, "474"],
  ["(12)", "integer", undefined, "-12"],
  ["1.234,5", "double", "decimal-comma", "1234.5"],
  ["−1.5E-3", "double", undefined, "-0.0015"],
  ["12,10 €", "decimal", "decimal-comma", "12.1dec"],
  ["WAHR", "boolean", undefined, "true"],
  ['="0042"', "string", undefined, '"0042"'],
  ['="9E+12"', "string", undefined, '"9E+12"'],
  ["01/02/2024", "date", "day-first", "2024-02-01"],
  ["01/02/2024", "date", "month-first", "2024-01-02"],
  ["March 5th, 2024", "date", undefined, "2024-03-05"],
  ["5-Mar-2024 00:00", "date", "month-first", "2024-03-05"],
  ["2024/3/5 12:07 AM", "datetime", undefined, "2024-03-05T00:07:00"],
  ["2024-03-05 14:07:01 Europe/Paris", "datetime-tz", undefined, "2024-03-05T14:07:01 Europe/Paris"],
])("reads %s as a %s", (cell, type, convention, literal) => {
  expect(printLiteral(readCell(cell, type, convention).value)).toBe(literal);
});

test.each([
  ["9.79E+12", "integer", "dropped digits"],
  ["9223372036854775808", "integer", "64-bit"],
  ["1.5", "integer", "whole number"],
  ["12%", "double", "percentage"],
  ["1,2,3", "double", "not a number"],
  ["05/03/24", "date", "two-digit year"],
  ["2023-02-29", "date", "not a date"],
  ["45356", "date", "day number"],
  ["9.78031E+12", "string", "dropped digits"],
  ["#REF!", "string", "spreadsheet's error"],
  ["2024-03-05 10:00", "date", "time of day"],
  ["2024-03-05T10:00Z", "datetime", "time zone"],
  ["2024-03-05T10:00", "datetime-tz", "no time zone"],
])("refuses %s as a %s", (cell, type, reason) => {
  expect(readCell(cell, type, undefined).error).toContain(reason);
});
