import { expect, it } from "vitest";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
const library = () => server.database(LIBRARY, BOOKS);

it("does not match what the same query inserts", async () => {
  const database = await library();
  await database.write("match $w isa work, has code $c; let $next = $c + 10; insert $_ isa work, has code == $next;");
  expect(await database.count("$w isa work;")).toBe(6);
});

it("puts only what is missing", async () => {
  const database = await library();
  await database.write("given $n: string; put $p isa person, has full-name == $n;", [{ n: "Ada" }, { n: "Cy" }]);
  expect(await database.count("$p isa person;")).toBe(3);
});

it("updates an attribute and a player in place", async () => {
  const database = await library();
  await database.write(`match $l isa loan, has fee 0.1dec; $ada has full-name "Ada";
    update $l has fee 1.5dec; $l links (borrower: $ada);`);
  expect(await database.read('match loan (borrower: $p), has fee $f; $p has full-name "Ada";')).toEqual([
    { p: "person", f: "1.5dec" },
  ]);
  expect(await database.count("$f isa fee;")).toBe(2);
});

it("skips a try block in the rows that lack its variables", async () => {
  const database = await library();
  await database.write("match $w isa work; try { $w has pages $p; }; delete try { has $p of $w; };");
  expect([await database.count("$w isa work;"), await database.count("$p isa pages;")]).toEqual([3, 0]);
});

it("writes every row although the answers are cut short", async () => {
  const database = await library();
  const reply = await database.send("write", 'match $w isa work; insert $w has tag "seen";', {
    queryOptions: { answerCountLimit: 1 },
  });
  expect([reply.status, reply.json.answers.length]).toEqual([206, 1]);
  await database.write('match $w isa work; insert $w has tag "unseen"; limit 0;');
  expect(await database.count('$w has tag "seen", has tag "unseen";')).toBe(3);
});

it("does not reuse a function's results across a write", async () => {
  const database = await library();
  const rows = await database.write(`match $ice has code 1; $salt has code 3; let $w in reach($ice); $w is $salt;
    insert citation (citing: $salt, cited: $ice);
    match let $x in reach($ice); reduce $n = count;`);
  expect(rows).toEqual([{ n: 3 }]);
});
