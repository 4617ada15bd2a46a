import { readSchema } from "@typeloom/model";
import { expect, test } from "vitest";
import { changesOf, draftOf, problemsOf } from "./form-model.ts";

const review = readSchema(`define
  attribute stars, value integer @range(1..5); attribute tag, value string; attribute note, value string;
  entity book, plays review:work;
  relation review, relates work @card(1), owns tag @card(0..), owns note, owns stars @card(1);`).relations.get(
  "review",
);

const emma = { kind: "entity", type: "book", iid: "0x01" };
const stored = {
  attributes: [
    { type: "stars", text: "4" },
    { type: "tag", text: "old" },
    { type: "note", text: "" },
  ],
  links: [{ role: "work", player: emma }],
};
const edited = (attributes) => {
  const draft = draftOf(review, stored);
  return { ...draft, attributes: new Map([...draft.attributes, ...Object.entries(attributes)]) };
};

test("an untouched form changes nothing", () => {
  const none = { attributes: [], links: [] };
  expect(changesOf(stored, edited({}))).toEqual({ add: none, remove: none });
});

test("only what differs is sent", () => {
  const { add, remove } = changesOf(stored, edited({ stars: ["5"], tag: ["old", "new", ""] }));
  expect(add.attributes).toEqual([
    { type: "stars", text: "5" },
    { type: "tag", text: "new" },
  ]);
  expect(remove.attributes).toEqual([{ type: "stars", text: "4" }]);
});

test("the schema's constraints are checked field by field", () => {
  expect(Object.fromEntries(problemsOf(review, draftOf(review, { attributes: [], links: [] })))).toEqual({
    "has stars": "This is required.",
    "links work": "This is required.",
  });
  expect([...problemsOf(review, edited({ stars: ["9"] })).values()]).toEqual(["This must fit @range(1..5)."]);
});
