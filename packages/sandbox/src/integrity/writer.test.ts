import { beforeAll, describe, expect, it } from "vitest";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
let library;
beforeAll(async () => {
  library = await server.database(LIBRARY, BOOKS);
});

describe("refused at the query, which ends the transaction", () => {
  it.each([
    ['insert $_ isa person, has full-name "Ada";', /CNT9.*DVL9/],
    ["insert $_ isa novel, has code 1;", /CNT9.*DVL9/],
    ['insert $_ isa person, has full-name "Cy", has email "ada@example.org";', /CNT9/],
    ['insert $_ isa email "nobody";', /CNT6/],
    ["insert $_ isa pages 0;", /CNT7/],
    ['insert $_ isa genre "drama";', /CNT8/],
    ['match $a has code 1; $b has code 1; delete $a; insert $b has tag "gone";', /DVL16/],
  ])("%s", async (query, code) => {
    const transaction = await library.open("write");
    await expect(transaction.query(query)).rejects.toThrow(code);
    await expect(transaction.commit()).rejects.toThrow(/^404 .*TSV12/);
  });
});

describe("refused at the commit", () => {
  it.each([
    ["insert $_ isa person;", /CNT5.*DVL8/],
    ['match $w has code 1; insert $w has title "Fire";', /CNT5.*DVL10/],
    ["match $w has code 3; delete $w;", /CNT5.*DVL11/],
    ['match $w has code 1; $p has full-name "Bo"; insert loan (borrower: $p, item: $w);', /CNT5.*DVL12/],
  ])("%s", async (query, code) => {
    const transaction = await library.open("write");
    await transaction.query(query);
    await expect(transaction.commit()).rejects.toThrow(code);
    expect(await library.count("$x isa work;")).toBe(3);
  });
});
