import fc from "fast-check";
import { expect, test } from "vitest";
import { assignNames, camelCase, pascalCase, snakeCase } from "./naming.ts";

const reserved = new Set(["constructor"]);
const namesOf = (labels, convert) => labels.map(assignNames(labels, { convert, reserved }));

test("a name does not change when a label that looks like it is added", () => {
  expect(namesOf(["user_id"], camelCase)).toEqual(["user_id"]);
  expect(namesOf(["user-id"], camelCase)).toEqual(["userId"]);
  expect(namesOf(["user-id", "user_id"], camelCase)).toEqual(["userId", "user_id"]);
});

test("a contested name goes to the label that is spelled that way, or else to the kebab-case one", () => {
  expect(namesOf(["user-id", "user_id"], snakeCase)).toEqual([expect.stringMatching(/^user_id_\w+$/), "user_id"]);
  expect(namesOf(["user-id", "user_id"], pascalCase)).toEqual(["UserId", expect.stringMatching(/^UserId_\w+$/)]);
  expect(namesOf(["constructor", "größe-2", "名前"], camelCase)).toEqual(["constructor_", "größe2", "名前"]);
});

test("any labels get different identifiers, whatever their order", () => {
  const label = fc.oneof(fc.stringMatching(/^[aA_é][aA1_-]{0,4}$/u), fc.constantFrom("constructor", "constructor_"));
  fc.assert(
    fc.property(fc.uniqueArray(label), fc.constantFrom(camelCase, pascalCase, snakeCase), (labels, convert) => {
      const names = namesOf(labels, convert);
      expect(new Set(names).size).toBe(labels.length);
      for (const name of names) expect(name).toMatch(/^[_\p{ID_Start}]\p{ID_Continue}*$/u);
      expect(namesOf(labels.toReversed(), convert).toReversed()).toEqual(names);
    }),
  );
});
