import { readSchema } from "@typeloom/model";
import { printLiteral } from "@typeloom/typeql";
import { expect, test } from "vitest";
import { readCsv } from "./read-csv.ts";

const schema = readSchema(`define
  attribute title, value string; attribute page-count, value integer @range(1..);
  attribute price, value double; attribute added-on, value date;
  entity book, owns title @key, owns page-count, owns price, owns added-on, plays sequel:earlier, plays sequel:later;
  relation sequel, relates earlier @card(1), relates later;`);

const read = (text, options?, type = "book") => readCsv(Buffer.from(text), schema.types.get(type), options);
const literals = ({ records }) => records.map(({ values }) => values.map((value) => value && printLiteral(value)));

test("maps columns by name however they are spelled, and leaves the rest out", () => {
  const reading = read("Book Title;PAGE_COUNT;Shelf\nEmma;474;A\nDune;N/A;B\n");
  expect(reading.blockers).toEqual([]);
  expect(literals(reading)).toEqual([
    ['"Emma"', "474", undefined],
    ['"Dune"', undefined, undefined],
  ]);
});

test("one telling cell settles its column", () => {
  const reading = read("title;added-on;price\nA;01/02/2024;1.234\nB;01/13/2024;2,5\n");
  expect(reading.blockers).toEqual([]);
  expect(literals(reading)[0]).toEqual(['"A"', "2024-01-02", "1234.0"]);
});

test("asks about a date or number that could be read in two ways", () => {
  const text = "title;added-on;price\nA;01/02/2024;1.234\n";
  expect(read(text).blockers).toEqual([
    "In added-on, “01/02/2024” could mean 2024-02-01 or 2024-01-02. Choose which.",
    "In price, “1.234” could mean 1.234 or 1234. Choose which.",
  ]);
  const answered = read(text, { conventions: { 1: "month-first", 2: "decimal-point" } });
  expect([answered.blockers, literals(answered)]).toEqual([[], [['"A"', "2024-01-02", "1.234"]]]);
});

test("rejects rows one by one, each with its line and cause", () => {
  const reading = read("title,page-count\nEmma,474\nA,many\nB,0\n,3\nC,1,2\nD\ntitle,page-count\nTotal,474\nEmma,5\n");
  expect(reading.records).toHaveLength(1);
  expect(reading.rejected.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    "3 page-count: “many” is not a number.",
    "4 page-count: “0” breaks @range(1..).",
    "5 It has no title, which is required.",
    "6 It has 3 cells where the header has 2.",
    "7 It has 1 cell where the header has 2.",
    "8 It repeats the header.",
    "9 It looks like a row of totals.",
    "10 title: “Emma” must be unique, and is also on line 2.",
  ]);
});

test("a cell that cannot be loaded does not settle its column", () => {
  expect(read("title;page-count\nA;1,000\nB;2,5\n").blockers).toEqual([expect.stringContaining("1000 or 1.")]);
});

test.each([
  ["Emma,474\n,\nSource: the archive,\nAs of March,\n", [4, 5]],
  ['"Two\nlines",474\nDune,\n', []],
  ["Emma,\nDune,412\n\nUbik,\n", []],
])("in %j the notes below the table are on lines %j", (rows, lines) => {
  expect(read(`title,page-count\n${rows}`).rejected).toMatchObject(
    lines.map((line) => ({ line, reason: "It looks like a note below the table." })),
  );
});

test("a required attribute needs a column, which can be chosen", () => {
  const text = "name,price\nEmma,5\n";
  expect(read(text).blockers).toEqual(["Every book needs its title. Choose the column that holds it."]);
  expect(read(text, { targets: { 0: { kind: "attribute", attribute: "title" } } }).blockers).toEqual([]);
});

test("a role's column looks its player up by key, unless the name fits two roles", () => {
  const { columns } = read("earlier,title\nA,B\n", {}, "sequel");
  expect(columns.map((column) => column.destination?.target)).toEqual([
    { kind: "role", role: "earlier", player: "book", attribute: "title" },
    undefined,
  ]);
});
