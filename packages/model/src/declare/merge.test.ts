import { expect, it } from "vitest";
import { errorsIn, outcomeOf } from "../../test/support.ts";
import { emptySchema } from "../index.ts";

it.each([
  ['@regex("a")', [], "ok"],
  ['@regex("b")', ['annotation-misplaced: @regex("b")'], "query: annotation-misplaced"],
])("lets %s follow an attribute's label only if its value type has the same", (annotation, errors, outcome) => {
  const definitions = `attribute code ${annotation}; code value string @regex("a");`;
  expect(errorsIn(definitions)).toEqual(errors);
  expect(outcomeOf(emptySchema, `define ${definitions}`)).toBe(outcome);
});
