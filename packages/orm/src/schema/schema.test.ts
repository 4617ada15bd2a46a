import { describe, expect, test } from "vitest";
import { ValidationError } from "../errors.ts";
import { library } from "../testing/library.ts";
import { defineSchema } from "./schema.ts";

const labels = (members) => [...members].map(({ label }) => label);

test("prints hand-written models as TypeQL", () => {
  const text = library.toTypeQL();
  expect(text).toContain('attribute isbn,\n  value string @regex("^\\d+$");');
  expect(text).toContain("# As on the cover.\nattribute title,");
  expect(text).toContain("# @default(1)\nattribute copies,");
  expect(text).toContain(
    "entity book @abstract,\n  owns isbn @key,\n  owns title,\n  owns genre @card(0..),\n  owns page-count,\n  plays loan:item;",
  );
  expect(text).toContain("entity reader,\n  owns name,\n");
});

test("describes types at run time", () => {
  const paperback = library.typeOf({ $type: "paperback" });
  expect(labels(paperback.attributes.values())).toEqual(["isbn", "title", "genre", "page-count", "copies"]);
  expect(paperback.attributes.get("isbn")).toMatchObject({ key: true, min: 1, max: 1, valueType: "string" });
  expect(labels(paperback.links.get("loan").roles)).toEqual(["item"]);
  expect(labels(library.supertypes("paperback"))).toEqual(["book"]);
  expect(labels(library.subtypes("book"))).toEqual(["paperback", "ebook"]);
  expect(labels(library.type("loan").roles.get("item").players)).toEqual(["book"]);
  expect([library.is({ $type: "ebook" }, "book"), library.is({ $type: "ebook" }, "reader")]).toEqual([true, false]);
});

test.each([
  [{ entities: { a: { sub: "b" } } }, 'a.sub: there is no type of the same kind named "b"'],
  [{ entities: { a: { sub: "b" }, b: { sub: "a" } } }, "its own supertype"],
  [{ entities: { a: { owns: { name: {} } } } }, 'no attribute named "name"'],
  [{ entities: { a: { plays: { "r:x": {} } } } }, 'no role "r:x"'],
  [{ relations: { r: { relates: { x: { as: "y" } } } } }, 'no role "y" is inherited'],
  [{ entities: { a: { label: "a; delete $x" } } }, "not a TypeQL label"],
  [{ entities: { constructor: {} } }, "reserved"],
  [
    { attributes: { x: { value: "string" } }, relations: { r: { relates: { x: {} }, owns: { x: {} } } } },
    "give the role",
  ],
])("refuses %j", (definition, message) => {
  expect(() => defineSchema(definition)).toThrow(ValidationError);
  expect(() => defineSchema(definition)).toThrow(message);
});

describe("validators", () => {
  const { paperback, book, loan } = library.validators;
  const faults = (validator, input) => validator.safeParse(input).error?.issues.map(({ path }) => path.join("."));

  test("parse values and fill in defaults", () => {
    expect(paperback.input.parse({ isbn: "1", pageCount: 20 })).toEqual({ isbn: "1", pageCount: 20n, copies: 1n });
    expect(paperback.patch.parse({ title: null })).toEqual({ title: null });
  });

  test("hold values to @regex, @range and @values, and fields to their cardinality", () => {
    expect(faults(paperback.input, { isbn: "x", genre: ["poetry", "prose"], pageCount: 0 })).toEqual([
      "isbn",
      "genre.1",
      "pageCount",
    ]);
    expect(faults(paperback.patch, { isbn: null })).toEqual(["isbn"]);
    expect(faults(loan.input, { borrower: { title: "x" } })).toEqual(["item", "borrower"]);
  });

  test("tell the rows of an abstract type apart", () => {
    const row = { iid: "0x01", isbn: "1", title: null, genre: [], pageCount: "20" };
    expect(book.row.parse({ ...row, $type: "ebook" })).toMatchObject({ pageCount: 20n });
    expect(faults(book.row, { ...row, $type: "paperback" })).toEqual(["copies"]);
    expect(faults(book.row, { ...row, $type: "book" })).toEqual(["$type"]);
  });

  test("carry the schema's documentation", () => {
    expect(paperback.input.shape.title.description).toBe("As on the cover.");
  });
});
