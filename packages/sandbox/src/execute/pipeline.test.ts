import { beforeAll, describe, expect, it } from "vitest";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
let library;
beforeAll(async () => {
  library = await server.database(LIBRARY, BOOKS);
});

describe("match", () => {
  it.each([
    ["$w isa work", ["Dunes", "Ice", "Salt"]],
    ["$w isa! work", ["Ice"]],
    ["$w has pages > 89.5; $w has pages <= 90", ["Ice"]],
    ['$w has name contains "UN"', ["Dunes"]],
    ["$w has tag $_", ["Dunes", "Ice"]],
    ["not { $w has tag $_; }", ["Salt"]],
    ["{ $w has pages 412; } or { $w has rating < 3; }", ["Dunes", "Salt"]],
    ["credit (work: $w, author: $_, author: $_)", ["Ice"]],
    ['$p has full-name "Bo"; loan ($p, $w)', ["Dunes", "Salt"]],
    ["$i has code 1; let $w in reach($i)", ["Dunes", "Salt"]],
    ["$w isa! $type; $type sub! work", ["Dunes", "Salt"]],
    ["$w has pages $p; let $half = $p / 2; $half > 100", ["Dunes"]],
  ])("%s", async (pattern, titles) => {
    const rows = await library.read(`match $w has title $t; ${pattern}; select $t; sort $t;`);
    expect(rows.map(({ t }) => t)).toEqual(titles);
  });

  it("leaves what try does not find empty, and sorts that first", async () => {
    expect(await library.read("match $w has title $t; try { $w has pages $p; }; select $t, $p; sort $p;")).toEqual([
      { t: "Salt", p: null },
      { t: "Ice", p: 90 },
      { t: "Dunes", p: 412 },
    ]);
  });

  it("finds an instance by its iid", async () => {
    const [{ iid }] = await library.read("match $w has code 2; let $iid = iid($w);");
    expect(await library.read(`match $w iid ${iid}, has title $t;`)).toEqual([{ w: "novel", t: "Dunes" }]);
  });
});

it("pages through sorted rows", async () => {
  expect(await library.read("match $c isa code; sort $c desc; offset 1; limit 1;")).toEqual([{ c: 2 }]);
});

it("reduces by group, and gives one row for no rows", async () => {
  const fees = "match loan (borrower: $p), has fee $f; reduce $sum = sum($f), $mean = mean($f) groupby $p;";
  expect(await library.read(fees)).toEqual([{ p: "person", sum: "0.3dec", mean: "0.15dec" }]);
  const none = "match $p isa pages; $p > 999; reduce $n = count, $sum = sum($p), $max = max($p);";
  expect(await library.read(none)).toEqual([{ n: 0, sum: 0, max: null }]);
});

it("fetches attributes, subqueries and expressions", async () => {
  const query = `match $w has code 1, has pages $p; fetch {
    "all": { $w.* }, "tags": [ $w.tag ], "genre": $w.genre, "leaves": $p / 2,
    "authors": [ match credit (work: $w, author: $a); $a has full-name $n; sort $n; fetch { "name": $n }; ],
    "cites": ( match let $x in reach($w); return count($x); ) };`;
  expect(await library.read(query)).toEqual([
    {
      all: { code: 1, title: "Ice", pages: 90, rating: 4.5, tag: ["cold", "short"] },
      tags: ["cold", "short"],
      genre: null,
      leaves: 45,
      authors: [{ name: "Ada" }, { name: "Bo" }],
      cites: 2,
    },
  ]);
});

describe("a function", () => {
  it("counts each way to bind its anonymous variables, where a query counts answers", async () => {
    const pattern = "$w has code 1, has tag $_;";
    expect(await library.count(pattern)).toBe(1);
    expect(await library.read(`with fun n() -> integer: match ${pattern} return count; match let $n = n();`)).toEqual([
      { n: 2 },
    ]);
  });

  it("keeps the repeats of a stream for a fetch, but not for a match", async () => {
    const authors =
      "with fun authors() -> { full-name }: match credit (author: $p); $p has full-name $n; return { $n };";
    expect(await library.read(`${authors} match let $n in authors();`)).toHaveLength(2);
    const [{ names }] = await library.read(`${authors} match let $x = 1; fetch { "names": [ authors() ] };`);
    expect(names.sort()).toEqual(["Ada", "Ada", "Bo"]);
  });

  it("may leave a result empty", async () => {
    const query = `with fun sized() -> { title, pages? }: match $w has title $t; try { $w has pages $p; }; return { $t, $p };
      match let $t, $p? in sized(); sort $t desc; limit 1;`;
    expect(await library.read(query)).toEqual([{ t: "Salt", p: null }]);
  });
});

it("finds a zoned attribute only by its own zone", async () => {
  const schema = "define attribute at @independent, value datetime-tz;";
  const database = await server.database(
    schema,
    "insert $_ isa at 2024-06-01T12:00Z; $_ isa at 2024-06-01T13:00+01:00;",
  );
  expect(await database.read("match $a isa at 2024-06-01T13:00+01:00;")).toEqual([
    { a: "2024-06-01T13:00:00.000000000+01:00" },
  ]);
});

describe("unlike TypeDB", () => {
  const sandbox = useServer({});

  it("an answer that two branches share comes once", async () => {
    const database = await sandbox.database(LIBRARY, BOOKS);
    expect(await database.read("match $w isa work; { $w has tag $_; } or { $w has pages $_; };")).toHaveLength(2);
  });

  it("require drops the rows in which a variable is empty", async () => {
    const database = await sandbox.database(LIBRARY, BOOKS);
    expect(await database.read("match $w isa work; try { $w has pages $p; }; require $p;")).toHaveLength(2);
  });
});
