import fc from "fast-check";
import { expect, test } from "vitest";
import { DECIMAL_SCALE, fromWire, MAX_INTEGER, MIN_INTEGER, parseLiteral, printLiteral, toWire } from "../index.ts";

test.each([
  ["-9223372036854775808", "-9223372036854775808", "-9223372036854775808"],
  ["+ 007", "7", "7"],
  ["2.0", "2.0", "2.0"],
  ["-0.0", "-0.0", "-0.0"],
  ["1.0E+21", "1.0e21", "1.0e21"],
  ["-0.0000000000000000001dec", "-0.0000000000000000001dec", "-0.0000000000000000001dec"],
  ["12dec", "12.0dec", "12.0dec"],
  [String.raw`'a\'\u00e9\u{1F600}\n'`, String.raw`"a'é😀\n"`, "a'é😀\n"],
  ["-44-03-15", "-0044-03-15", "-0044-03-15"],
  ["+12345-01-01", "+12345-01-01", "+12345-01-01"],
  ["1969-12-31T23:59:59.5", "1969-12-31T23:59:59.5", "1969-12-31T23:59:59.500000000"],
  ["2024-02-29T10:00Z", "2024-02-29T10:00:00+00:00", "2024-02-29T10:00:00.000000000+00:00"],
  ["2024-02-29T10:00-0330", "2024-02-29T10:00:00-03:30", "2024-02-29T10:00:00.000000000-03:30"],
  [
    "2024-06-01T00:00 Europe/LONDON",
    "2024-06-01T00:00:00 Europe/London",
    "2024-06-01T00:00:00.000000000 Europe/London",
  ],
  ["2024-06-01T00:00 Asia/Kolkata", "2024-06-01T00:00:00 Asia/Kolkata", "2024-06-01T00:00:00.000000000 Asia/Kolkata"],
  ["P14M2DT90M6.7S", "P1Y2M2DT1H30M6.7S", "P1Y2M2DT1H30M6.700000000S"],
  ["P2W", "P14D", "P14D"],
  ["P0D", "PT0S", "PT0S"],
])("%s is written %s, and sent as %j", (text, literal, wire) => {
  const { value } = parseLiteral(text);
  expect([printLiteral(value), toWire(value)]).toEqual([literal, wire]);
});

test("a zoned time is held as its instant", () => {
  const nanos = BigInt(Date.UTC(2024, 4, 31, 23)) * 1_000_000n;
  expect(parseLiteral("2024-06-01T00:00 Europe/London").value.nanos).toBe(nanos);
});

test("a zoned time that happens twice is written with its offset", () => {
  const { value } = parseLiteral("2024-10-27T00:30Z");
  const zone = { kind: "iana", name: "Europe/London" };
  expect(printLiteral({ ...value, zone })).toBe("2024-10-27T01:30:00+01:00");
});

test.each([
  ["9223372036854775808", "An integer must be"],
  ["1.0e999", "too large"],
  ["0.00000000000000000001dec", "19 places"],
  ["9223372036854775808dec", "whole part"],
  [String.raw`"\d"`, "not an escape"],
  [String.raw`"\uD83D\uDE00"`, "not an escape"],
  ["2023-02-29", "no such date"],
  ["+262143-01-01", "A year must be"],
  ["+262142-12-31T23:00-02:00", "outside the years"],
  ["2024-01-01T24:00", "no such time"],
  ["2024-01-01T00:00+01", "needs its minutes"],
  ["2024-01-01T00:00 Mars/Olympus", "no time zone"],
  ["2024-03-31T01:30 Europe/London", "never happens"],
  ["2024-10-27T01:30 Europe/London", "happens twice"],
  ["P9999999Y", "longer than"],
  ["hello", "needs quotes"],
  ["1 2", "not a TypeQL value"],
])("%s is no value", (text, reason) => expect(parseLiteral(text)).toEqual({ error: expect.stringContaining(reason) }));

test("wire text is read as the type asked for", () => {
  expect(fromWire("double", "2").value).toEqual({ type: "double", value: 2 });
  expect(fromWire("decimal", "1.5").value).toEqual({ type: "decimal", scaled: (DECIMAL_SCALE * 3n) / 2n });
  expect(fromWire("integer", "1.5").error).toBe("`1.5` is not of type integer.");
});

test("every value survives being written as a literal and as wire text", () => {
  const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
  const nanos = fc.bigInt(-(10n ** 24n), 10n ** 24n);
  const values = fc.oneof(
    of("boolean", { value: fc.boolean() }),
    of("integer", { value: fc.bigInt(MIN_INTEGER, MAX_INTEGER) }),
    of("double", { value: fc.double({ noNaN: true, noDefaultInfinity: true }) }),
    of("decimal", { scaled: fc.bigInt(-MAX_INTEGER * DECIMAL_SCALE, MAX_INTEGER * DECIMAL_SCALE) }),
    of("string", {
      value: fc.string({ unit: fc.oneof(fc.constantFrom(...'"\\\n\0'), fc.string({ unit: "binary", maxLength: 1 })) }),
    }),
    of("date", { days: fc.integer({ min: -90_000_000, max: 90_000_000 }) }),
    of("datetime", { nanos: nanos.map((each) => each / 200n) }),
    of("datetime-tz", {
      nanos: nanos.map((each) => each / 200n),
      zone: fc.record({ kind: fc.constant("offset"), minutes: fc.integer({ min: -1439, max: 1439 }) }),
    }),
    of("duration", { months: fc.nat(6_000_000), days: fc.nat(), nanos: fc.bigInt(0n, 2n ** 64n - 1n) }),
  );
  const survives = fc.property(values, (value) => {
    expect(parseLiteral(printLiteral(value))).toEqual({ value });
    expect(fromWire(value.type, toWire(value))).toEqual({ value });
  });
  fc.assert(survives, { seed: 4, numRuns: 1000 });
});
