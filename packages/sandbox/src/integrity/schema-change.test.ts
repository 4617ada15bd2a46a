import { expect, it } from "vitest";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
const library = () => server.database(LIBRARY, BOOKS);

it.each([
  "redefine pages value integer @range(100..);",
  'define tag value string @regex("^s");',
  "define work owns rating @range(3.0..);",
  "define novel @abstract;",
  "undefine owns tag from work;",
])("refuses at once a change that the data does not fit: %s", async (query) => {
  const transaction = await (await library()).open("schema");
  await expect(transaction.query(query)).rejects.toThrow(/^400/);
});

it("refuses @unique for a value that two instances own", async () => {
  const database = await library();
  await database.write('match $w has code 3; insert $w has tag "long";');
  await expect(database.schema("define work owns tag @unique;")).rejects.toThrow(/CNT9/);
});

it("checks a new cardinality at commit, so that it can be filled first", async () => {
  const database = await library();
  await expect(database.schema("define work owns pages @card(1);")).rejects.toThrow(/CNT5/);
  const transaction = await database.open("schema");
  await transaction.query("define work owns pages @card(1);");
  await transaction.query("match $w isa work; not { $w has pages $_; }; insert $w has pages 1;");
  await transaction.commit();
  expect(await database.count("$w has pages $p;")).toBe(3);
});

it("keeps the data of renamed types and roles", async () => {
  const database = await library();
  await database.schema("redefine attribute pages label length;");
  await database.schema("redefine relation credit label byline;");
  await database.schema("redefine byline:author label writer;");
  expect(await database.count("byline (writer: $p, work: $w); $w has length 90;")).toBe(2);
});

it("gives a new type none of the values of one undefined in the same transaction", async () => {
  const transaction = await (await library()).open("schema");
  await transaction.query("match $w has rating $r; delete has $r of $w;");
  await transaction.query("undefine owns rating from work; rating;");
  await transaction.query("define attribute stars @independent, value string;");
  expect(await transaction.query("match $s isa stars;")).toEqual([]);
  await transaction.commit();
});

it("drops ownerless values when their type stops being independent", async () => {
  const database = await library();
  await database.write('insert $_ isa genre "poetry";');
  await database.schema("undefine @independent from genre;");
  await database.schema("define genre @independent;");
  expect(await database.count("$g isa genre;")).toBe(0);
});
