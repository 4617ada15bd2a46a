import { createSchemaChecker } from "@typeloom/model";
import { textOf } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { checkFunctionText } from "./function-text.ts";

const people = "fun people() -> { person }: match $p isa person; return { $p };";
const tree = { "schema/main.tql": `define entity person;\n${people}` };

it("checks a function in place of its earlier self, and points into its own text", () => {
  const check = (label, text) =>
    checkFunctionText(createSchemaChecker(), tree, label, text).map(({ span }) => textOf(text, span));
  expect(check("people", people)).toEqual([]);
  expect(check("people", people.replace("isa person", "isa persn"))).toEqual(["persn"]);
  expect(check(undefined, people)).toEqual(["people"]);
});
