import { expect, test } from "vitest";
import { defineSchema } from "../schema/schema.ts";
import { library } from "../testing/library.ts";
import { compareModels } from "./compare.ts";
import { readLiveSchema } from "./read.ts";

const COUNT = 'fun total($of: reader) -> integer @doc("; return x;"):\n  match loan (borrower: $of);\n  return count;';
const schema = defineSchema({ ...library.models.definition, functions: { total: { text: COUNT } } });

function mismatches(from, to) {
  const text = schema.toTypeQL();
  expect(text).toContain(from);
  return compareModels(schema.models, readLiveSchema(text.replace(from, to))).map(
    ({ subject, message }) => `${subject}: ${message}`,
  );
}

test.each([
  ["an optional attribute", "entity reader,", "entity reader, owns title,"],
  ["an unrelated type", "entity reader,", "entity shelf; entity reader,"],
  [
    "another body, and other names for parameters",
    COUNT,
    "fun total($who: reader,)->integer: match $who isa reader; return count;",
  ],
])("%s still fits", (_, from, to) => {
  expect(mismatches(from, to)).toEqual([]);
});

test.each([
  ["entity ebook,\n  sub book;", "", "ebook: the database has no such entity"],
  [
    "entity ebook,",
    "entity zine, sub book; entity ebook,",
    "book: reading it may give a zine, which these models lack",
  ],
  ["  owns title,", "", "book owns title: the database does not have it"],
  ["owns title,", "owns title @card(0..),", "book owns title: its cardinality is 0.., and 0..1 in these models"],
  ["owns isbn @key", "owns isbn @card(1)", "book owns isbn: it is no longer unique"],
  [
    "entity reader,",
    "entity reader, owns title @card(1),",
    "reader owns title: the database requires it, and these models lack it",
  ],
  ["value integer @range(1..)", "value double", "book owns page-count: its values are of type double now"],
  ['"history"', '"history", "a, \\"b\\""', 'book owns genre: it allows "poetry", "history", "a, \\"b\\"" now'],
  ["entity reader,", "entity reader, plays loan:item,", "loan relates item: reader plays it now"],
  ["-> integer", "-> double", "fun total: it is now (reader) -> double"],
])("reports %j becoming %j", (from, to, expected) => {
  expect(mismatches(from, to)).toContain(expected);
});

test("reads a string that ends in a backslash, which TypeDB prints unescaped", () => {
  const { models } = defineSchema({
    attributes: { mark: { value: "string", values: ['a"b', "\\"] }, name: { value: "string", doc: "x" } },
    entities: { note: { owns: { mark: {}, name: {} } } },
  });
  const printed = String.raw`define attribute mark, value string @values("a\"b", "\");
    attribute name @doc("x"), value string; entity note, owns mark, owns name;`;
  expect(compareModels(models, readLiveSchema(printed))).toEqual([]);
});
