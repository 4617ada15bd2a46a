import { defineSchema } from "../schema/schema.ts";

/** Models written by hand, for the runtime's own tests. */
export const library = defineSchema({
  attributes: {
    isbn: { value: "string", regex: "^\\d+$" },
    title: { value: "string", comment: "As on the cover." },
    genre: { value: "string", values: ["poetry", "history"] },
    pageCount: { label: "page-count", value: "integer", range: [1, null] },
    name: { value: "string" },
    copies: { value: "integer", default: 1 },
  },
  entities: {
    book: {
      abstract: true,
      owns: { isbn: { key: true }, title: {}, genre: { card: [0, null] }, pageCount: {} },
      plays: { "loan:item": {} },
    },
    paperback: { sub: "book", owns: { copies: { card: [1, 1] } } },
    ebook: { sub: "book" },
    reader: { owns: { name: { implicitKey: true } }, plays: { "loan:borrower": {} } },
  },
  relations: {
    loan: { relates: { item: { card: [1, 1] }, borrower: {} } },
  },
});
