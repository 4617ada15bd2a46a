import { describe, expect, it } from "vitest";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer();

async function race(first, second) {
  const database = await server.database(LIBRARY, BOOKS);
  const [a, b] = [await database.open("write"), await database.open("write")];
  await a.query(first);
  await b.query(second);
  await a.commit();
  return {
    database,
    outcome: await b.commit().then(
      () => "committed",
      (error) => error.message,
    ),
  };
}

describe("of two concurrent commits", () => {
  it.each([
    ["the same key", "insert $_ isa work, has code 9;", "insert $_ isa novel, has code 9;"],
    [
      "one limited attribute",
      "match $w has code 3; insert $w has pages 1;",
      "match $w has code 3; insert $w has pages 2;",
    ],
    ["a deleted owner", "match $w has code 1; delete $w;", 'match $w has code 1; insert $w has tag "new";'],
    ["an owner in use", 'match $w has code 1; insert $w has tag "new";', "match $w has code 1; delete $w;"],
    [
      "a cleaned-up attribute",
      'match $w has tag $t; $t == "long"; delete has $t of $w;',
      'match $w has code 1; insert $w has tag "long";',
    ],
  ])("the second is refused over %s", async (_, first, second) => {
    expect((await race(first, second)).outcome).toMatch(/^400 .*STC2/);
  });

  it("both stand when they only share a new attribute", async () => {
    const { database, outcome } = await race(
      'insert $_ isa work, has code 8, has tag "new";',
      'insert $_ isa work, has code 9, has tag "new";',
    );
    expect(outcome).toBe("committed");
    expect([await database.count('$t isa tag "new";'), await database.count('$w has tag "new";')]).toEqual([1, 2]);
  });
});

it("loses no increment among writers that retry", async () => {
  const database = await server.database(LIBRARY, BOOKS);
  async function increment() {
    const reply = await database.send(
      "write",
      "match $w has code 1, has pages $p; let $q = $p + 1; update $w has pages == $q;",
    );
    if (reply.json.code === "STC2") await increment();
  }
  await Promise.all(Array.from({ length: 12 }, increment));
  expect(await database.read("match $_ has code 1, has pages $p;")).toEqual([{ p: 102 }]);
});
