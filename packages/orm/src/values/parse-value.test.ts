import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { givenText, literal } from "./literals.ts";
import { parseValue } from "./parse-value.ts";
import { decoders, parseAnswer } from "./wire.ts";

const spell = (type, input) => literal({ type, value: parseValue(type, input) });

describe("literals", () => {
  test.each([
    ["integer", 2n ** 63n - 1n, "9223372036854775807"],
    ["double", 2, "2.0"],
    ["double", 1e21, "1.0e+21"],
    ["double", -0, "-0.0"],
    ["decimal", 1e-7, "0.0000001dec"],
    ["decimal", "-012.50", "-12.5dec"],
    ["decimal", 3n, "3.0dec"],
    ["string", 'a"\\\n', String.raw`"a\"\\\n"`],
    ["date", Temporal.PlainDate.from("2024-02-29").withCalendar("gregory"), "2024-02-29"],
    ["datetime", "2024-02-29", "2024-02-29T00:00:00"],
    ["datetime-tz", new Date(0), "1970-01-01T00:00:00+00:00"],
    [
      "datetime-tz",
      Temporal.ZonedDateTime.from("2024-06-01T12:00[Europe/London]"),
      "2024-06-01T12:00:00 Europe/London",
    ],
    [
      "duration",
      Temporal.Duration.from({ months: 14, weeks: 1, minutes: 90, milliseconds: 1500 }),
      "P1Y2M7DT1H30M1.5S",
    ],
  ])("%s %s is %s", (type, input, expected) => {
    expect(spell(type, input)).toBe(expected);
  });

  test.each([
    ["integer", 2 ** 53, "rounded"],
    ["double", Number.NaN, "finite"],
    ["decimal", "1e30", "64 bits"],
    ["string", "\ud800", "surrogate"],
    ["date", new Date(0), "PlainDate"],
    ["datetime", "2024-01-01T00:00:00+01:00", "PlainDateTime"],
    ["datetime-tz", Temporal.ZonedDateTime.from("2024-10-27T01:30+00:00[Europe/London]"), "twice"],
  ])("%s refuses %s", (type, input, reason) => {
    expect(() => parseValue(type, input)).toThrow(reason);
  });

  test("a double's text reads back as the same double", () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        const text = givenText({ type: "double", value });
        expect(text).toMatch(/^-?\d+\.\d+(e[+-]\d+)?$/);
        expect(Number(text)).toBe(value);
      }),
    );
  });
});

describe("answers", () => {
  test("keep 64-bit integers, and leave digits in strings alone", () => {
    const [long, text, small] = parseAnswer('[-9223372036854775807, "a\\":9223372036854775807", 1234567890123456]');
    expect([decoders.integer(long), text, small]).toEqual([1n - 2n ** 63n, 'a":9223372036854775807', 1234567890123456]);
  });

  test("may hold years of more than four digits", () => {
    expect(decoders.date("+12345-06-07").year).toBe(12345);
    expect(decoders.datetime("-0001-06-07T00:00:00.000000000").year).toBe(-1);
    expect(decoders["datetime-tz"]("+12345-06-07T00:00:00.000000000+01:00").year).toBe(12345);
  });
});
