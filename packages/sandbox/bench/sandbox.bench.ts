import { hasShared, measure, report, temporaryFolder } from "@typeloom/testing";
import { startSandbox } from "../src/index.ts";
import { Client, succeeded } from "../src/testing/client.ts";
import { corpusQueries } from "../src/testing/corpus.ts";
import { TestDatabase } from "../src/testing/test-database.ts";

const FRIENDS = `with fun friends($p: person) -> { person }:
  match { friendship (friend: $p, friend: $q); } or { let $m in friends($p); friendship (friend: $m, friend: $q); };
  return { $q };`;
const REGIONS = `with fun within($place: place) -> { place }:
  match { location (located: $place, place: $outer); } or { location (located: $place, place: $m); $m isa place; let $outer in within($m); };
  return { $outer };`;

const queriesAbout = (username: string) => ({
  "Point: a person by key": `match $p isa person, has username "${username}"; fetch { $p.* };`,
  "Join: posts by a person's friends": `match $p has username "${username}"; friendship (friend: $p, friend: $f);
    posting (author: $f, post: $post); $post has post-text $text; $f has name $name; select $name, $text;`,
  "Join: all friends of friends": `match friendship (friend: $a, friend: $b); friendship (friend: $b, friend: $c);
    not { $a is $c; }; reduce $n = count;`,
  "Recursive: a person's network": `${FRIENDS} match $p has username "${username}"; let $q in friends($p); reduce $n = count;`,
  "Recursive: places around each city": `${REGIONS} match $c isa city; let $r in within($c); reduce $n = count;`,
  "Aggregate: reactions by emoji": `match $r isa reaction, has emoji $e; reduce $n = count groupby $e; sort $e;`,
  "Aggregate: top ten authors": `match $r isa content-engagement, links (author: $p); $p has username $u;
    reduce $n = count groupby $u; sort $n desc, $u; limit 10;`,
});

type Timings = Map<string, number>;

const ask = async (database: TestDatabase, query: string, more?: object) =>
  succeeded(await database.send("read", query, more));

async function socialNetwork(client: Client): Promise<Timings> {
  const timings: Timings = new Map();
  const [schema] = corpusQueries("social-network/schema.tql");
  const data = corpusQueries("social-network/data.tql");
  const database = await TestDatabase.create(client, schema);
  const load = async () => {
    for (const query of data)
      succeeded(await database.send("write", query, { queryOptions: { includeQueryStructure: false } }));
  };
  timings.set("Load the data", await measure(load, { runs: 1, warmups: 0 }));
  const busiest = `match friendship (friend: $p, friend: $f); $p has username $u;
    reduce $n = count groupby $u; sort $n desc, $u; limit 1;`;
  const username = String((await ask(database, busiest)).json.answers?.[0]?.data?.u?.value);
  for (const [name, query] of Object.entries(queriesAbout(username))) {
    timings.set(name, await measure(() => ask(database, query), { runs: 41, warmups: 20 }));
  }
  await database.delete();
  return timings;
}

/** Each look-up has a text of its own, so neither server can answer it from a cache of compiled queries. */
async function keyLookUps(client: Client): Promise<Timings> {
  const timings: Timings = new Map();
  const schema =
    "define entity item, owns code @key, owns title; attribute code, value integer; attribute title, value string;";
  const database = await TestDatabase.create(client, schema);
  const insert =
    "given $c: integer, $t: string; insert $_ isa item, has code == $c, has title == $t; reduce $n = count;";
  let size = 0;
  for (const wanted of [10_000, 100_000]) {
    while (size < wanted)
      await database.write(
        insert,
        Array.from({ length: 10_000 }, () => ({ c: size, t: `Item ${size++}` })),
      );
    let turn = 0;
    const lookUp = () => ask(database, `match $i isa item, has code ${(++turn * 7919) % size}, has title $t;`);
    timings.set(`Key look-up among ${wanted.toLocaleString("en")}`, await measure(lookUp, { runs: 501, warmups: 500 }));
  }
  await database.delete();
  return timings;
}

async function timeServer(url: string, username?: string, password?: string): Promise<Timings> {
  const client = await Client.signIn(url, username, password);
  const timings = new Map([...(hasShared ? await socialNetwork(client) : []), ...(await keyLookUps(client))]);
  client.close();
  return timings;
}

async function startAndStop(): Promise<void> {
  const sandbox = await startSandbox();
  const client = await Client.signIn(sandbox.url);
  await TestDatabase.create(client);
  await sandbox.close();
}

report("Sandbox: start, sign in, create a database and stop", [
  {
    "First time (ms)": await measure(startAndStop, { runs: 1, warmups: 0 }),
    "Later (ms)": await measure(startAndStop, { runs: 21 }),
  },
]);

// With a data folder, so that its commits reach the disk as TypeDB's do.
const folder = temporaryFolder();
const sandbox = await startSandbox({ data: folder.path });
const ours = await timeServer(sandbox.url);
await sandbox.close();
folder.remove();

const { TYPEDB_URL, TYPEDB_USERNAME, TYPEDB_PASSWORD } = process.env;
const theirs = TYPEDB_URL ? await timeServer(TYPEDB_URL, TYPEDB_USERNAME, TYPEDB_PASSWORD) : undefined;
if (!hasShared) console.log("The social network was skipped, as the shared corpus is not here.");
report(
  "Sandbox and TypeDB over HTTP",
  Array.from(ours, ([name, time]) => ({
    Work: name,
    "Sandbox (ms)": time,
    "TypeDB (ms)": theirs?.get(name) ?? "skipped",
  })),
);
