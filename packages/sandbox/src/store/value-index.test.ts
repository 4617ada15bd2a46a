import { parseLiteral, printLiteral } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { ValueIndex } from "./value-index.ts";

const value = (literal) => parseLiteral(literal).value;

function indexOf(...literals) {
  const index = new ValueIndex();
  for (const [id, literal] of literals.entries())
    index.add({ type: "attribute", id, typeId: 1, value: value(literal) });
  index.add({ type: "attribute", id: 99, typeId: 2, value: value("3") });
  return (low, high) => [...index.between(1, low && value(low), high && value(high))].map((a) => printLiteral(a.value));
}

it("reads a range whose bounds are of another numeric type", () => {
  const between = indexOf("4", "1", "3", "2");
  expect(between("1.5", "3.0dec")).toEqual(["2", "3"]);
  expect(between(undefined, "1")).toEqual(["1"]);
  expect(between("3")).toEqual(["3", "4"]);
});

it("keeps one instant in two zones apart, and finds both by either", () => {
  const between = indexOf("2024-06-01T12:00Z", "2024-06-01T13:00 Europe/London", "2024-06-01T13:00Z");
  expect(between("2024-06-01T14:00+02:00", "2024-06-01T14:00+02:00")).toHaveLength(2);
});

it("finds a duration, although durations have no order", () => {
  expect(indexOf("P1M", "P30D", "PT720H")("P30D", "P30D")).toEqual(["P30D"]);
});
