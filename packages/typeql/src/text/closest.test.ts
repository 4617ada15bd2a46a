import { expect, test } from "vitest";
import { closest } from "./closest.ts";

test("the nearest candidate is offered only when it is near", () => {
  const candidates = ["person", "persons", "company", "id"];
  const offers = ["preson", "Company", "compny", "animal", "x"].map((word) => closest(word, candidates));
  expect(offers).toEqual(["person", "company", "company", undefined, undefined]);
});
