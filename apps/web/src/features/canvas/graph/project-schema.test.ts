import { readSchema } from "@typeloom/model";
import { expect, it } from "vitest";
import { DEFAULT_FILTER, filterGraph } from "./filter.ts";
import { linkId } from "./graph.ts";
import { projectSchema } from "./project-schema.ts";

const graph = projectSchema(
  readSchema(`define
    attribute id, value string; attribute tag, value string;
    entity item @abstract, owns id @key, plays loan:lent @card(0..1);
    entity book sub item, owns tag @card(0..);
    entity person, plays loan:reader;
    relation loan, relates lent @card(1), relates reader;
    relation gift sub loan, relates present as lent;`),
);
const rowsOf = (label) => graph.cards.find((card) => card.label === label).rows;
const shown = (filter) => filterGraph(graph, { ...DEFAULT_FILTER, ...filter }).cards.map(({ label }) => label);

it("lists a type's own attributes before those it inherits, with their marks", () => {
  expect(rowsOf("book")).toMatchObject([
    { label: "tag", detail: "string", cardinality: "0..*", inheritedFrom: undefined },
    { label: "id", mark: "key", inheritedFrom: "item" },
  ]);
});

it("shows a specialising role in place of the one it specialises", () => {
  expect(rowsOf("gift").map(({ label, detail }) => [label, detail])).toEqual([
    ["reader", ""],
    ["present", "as lent"],
  ]);
});

it("links only what is declared", () => {
  const { links } = filterGraph(graph, DEFAULT_FILTER);
  expect(links.map(linkId)).toEqual([
    "role loan lent item",
    "sub book  item",
    "role loan reader person",
    "sub gift  loan",
  ]);
  expect(links[0].cardinality).toBe("0..1");
});

it("folds a long inheritance, but not its key", () => {
  const names = [..."abcdefghi"];
  const schema =
    readSchema(`define ${names.map((name) => `attribute ${name}, value string; top owns ${name};`).join(" ")}
    entity top, owns a @key; entity low sub top;`);
  const labels = (options) =>
    projectSchema(schema, options)
      .cards.at(-1)
      .rows.map(({ label }) => label);
  expect(labels({})).toEqual(["a", "8 more inherited"]);
  expect(labels({ allInherited: true })).toEqual(names);
});

it("filters by kind, by name and by distance", () => {
  expect(shown({ kinds: ["attribute"] })).toEqual(["id", "tag"]);
  expect(shown({ name: "OO" })).toEqual(["book"]);
  expect(shown({ focus: "book" })).toEqual(["item", "book"]);
  expect(shown({ focus: "book", depth: 2 })).toEqual(["item", "book", "loan"]);
});
