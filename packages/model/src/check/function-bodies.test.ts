import { expect, it } from "vitest";
import { errorsIn, outcomeOf } from "../../test/support.ts";
import { emptySchema } from "../index.ts";

const counting = (name, type) => `fun ${name}() -> integer: match $x isa ${type}; return count;`;

it("refuses a reserved word as the name of a stored function", () => {
  const definitions = `entity boat; ${counting("first", "boat")}`;
  expect(errorsIn(definitions)).toEqual(["reserved-word: first"]);
  expect(outcomeOf(emptySchema, `define ${definitions}`)).toBe("query: reserved-word");
});

it("checks the body of a function that a later one replaces", () => {
  expect(errorsIn(`entity boat; ${counting("fleet", "ship")} ${counting("fleet", "boat")}`)).toEqual([
    "unknown-type: ship",
  ]);
});
