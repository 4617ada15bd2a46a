import { expect, it } from "vitest";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
const SCHEMA = `define attribute note, value string; attribute word @independent, value string;
entity thing, owns note, owns word, plays box:content;
relation box, relates content, owns note, plays box:content;`;

it("hides an attribute that has lost its owners, and drops it at commit unless it is independent", async () => {
  const database = await server.database(SCHEMA, 'insert $_ isa thing, has note "a", has word "b";');
  const transaction = await database.open("write");
  await transaction.query("match $t isa thing; delete $t;");
  expect(await transaction.query("match $n isa note;")).toEqual([]);
  await transaction.commit();
  await database.schema("define note @independent;");
  expect([await database.count("$n isa note;"), await database.count("$w isa word;")]).toEqual([0, 1]);
});

it("drops relations without players at commit, and whatever that strands in turn", async () => {
  const data = 'insert $t isa thing; $inner isa box, links (content: $t); box (content: $inner), has note "outer";';
  const database = await server.database(SCHEMA, data);
  const transaction = await database.open("write");
  await transaction.query("match $t isa thing; delete $t;");
  expect(await transaction.query("match $b isa box;")).toHaveLength(2);
  await transaction.commit();
  expect([await database.count("$b isa box;"), await database.count("$n isa note;")]).toEqual([0, 0]);
});
