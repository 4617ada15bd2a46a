import { expect, test } from "vitest";
import { ValidationError } from "../errors.ts";
import { library } from "../testing/library.ts";
import { createClient } from "./create-client.ts";

const db = createClient(library, {
  url: "http://localhost",
  database: "library",
  fetch: () => expect.fail("nothing is sent until a query is awaited"),
});

test("a read shows its TypeQL", () => {
  const query = db.book.findMany({
    where: { genre: "poetry", title: { contains: '"' } },
    orderBy: { pageCount: "desc" },
    limit: 5,
  });
  expect(query.toTypeQL()).toMatchInlineSnapshot(`
    "match
      $x isa book;
      $x has genre == "poetry";
      $x has title contains "\\"";
    reduce $n1 = count groupby $x;
    match
      let $i2 = iid($x);
      try { $x has page-count $a3; };
    sort $a3 desc, $i2;
    limit 5;
    match
      $x isa! $t4;
    fetch {
      "iid": $i2,
      "type": $t4,
      "attributes": { $x.* },
      "sort 0": $a3
    };"
  `);
});

test("an update is one pipeline", () => {
  expect(db.book.updateMany({ where: { isbn: "1" }, data: { genre: ["history"] } }).toTypeQL()).toMatchInlineSnapshot(`
    "match
      $x isa book;
      $x has isbn == "1";
    match
      try { $x has genre $old1; };
    delete
      try { has $old1 of $x; };
    reduce $n2 = count groupby $x;
    insert
      $x has genre "history";
    reduce $count = count;"
  `);
});

test("insertMany plans one query for a thousand rows", () => {
  const loans = Array.from({ length: 2500 }, (_, index) => ({ item: { isbn: String(index) } }));
  const queries = db.loan.insertMany(loans).toTypeQL().split("\nend;").filter(Boolean);
  expect(queries).toHaveLength(3);
  expect(queries[0]).toMatch(/^given \$index: integer, \$k\d+: string;/);
});

test("a raw query's values become literals", () => {
  const title = '"; delete $b; #';
  expect(db.$read`match $b has title ${title}, has page-count > ${20};`.toTypeQL()).toBe(
    String.raw`match $b has title "\"; delete $b; #", has page-count > 20;`,
  );
  expect(() => db.$read`match $b has title "The ${title}";`.toTypeQL()).toThrow("inside quotes");
  expect(() => db.$read(`match $b has title ${title};`).toTypeQL()).toThrow("tagged template");
});

test("a wrong argument rejects, and an undefined filter does not become no filter", async () => {
  await expect(db.book.deleteMany({ where: { isbn: undefined } })).rejects.toThrow("where.isbn: is undefined");
  await expect(db.book.deleteMany({ where: { isbn: { equals: undefined } } })).rejects.toThrow("where.isbn.equals");
  await expect(db.book.deleteMany({ where: { isbn: {} } })).rejects.toThrow("where.isbn");
  await expect(db.book.findMany({ where: (book) => book.title === "x" })).rejects.toThrow(ValidationError);
  await expect(db.book.insert({ isbn: "1" })).rejects.toThrow("book is abstract");
});
