import { hasShared, readShared } from "@typeloom/testing";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../projects/examples.ts";
import { useDatabases } from "../../testing/use-databases.ts";
import { dumpFacts, restoreFacts } from "./facts.ts";

const databaseOf = useDatabases();

const VALUES = {
  boolean: "true",
  integer: "9007199254740993",
  double: "2.0",
  decimal: "0.0000000000000000001dec",
  string: String.raw`"0x1e00 \"quoted\" \\ 2020-01-01"`,
  date: "2024-02-29",
  datetime: "2024-02-29T01:02:03.000000004",
  "datetime-tz": "2024-06-01T00:00:00 Europe/London",
  duration: "P1Y2M3DT4H5M6.7S",
};
const types = Object.keys(VALUES);
const AWKWARD = {
  "schema/a.tql": `define ${types.map((type) => `attribute a-${type}, value ${type}; thing owns a-${type};`).join(" ")}
    attribute free @independent, value string; entity thing, plays link:end-point, plays road:start; entity part, sub thing;
    relation link, relates end-point @card(0..), plays link:end-point; relation road, sub link, relates start as end-point;`,
  "data/a.tql": `insert $t isa thing, ${types.map((type) => `has a-${type} ${VALUES[type]}`).join(", ")}; $p isa part; $_ isa free "alone";
    $r isa road, links (start: $p); $_ isa link, links (end-point: $r, end-point: $t, end-point: $p);`,
};

/** Every fact, with each instance named by its type and its attributes. */
async function contents({ server, name }) {
  const rows = (query) =>
    server.query(name, "read", query, { answerCountLimit: 1e6 }).then(({ answers }) => answers.map(({ data }) => data));
  const owned = await rows("match $x has $a;");
  const describe = (x) =>
    `${x.type.label} ${
      x.value ??
      owned
        .filter((row) => row.x.iid === x.iid)
        .map(({ a }) => describe(a))
        .sort()
    }`;
  const instances = (await rows("match $x isa! $t;")).map(({ x }) => describe(x));
  const links = (await rows("match $r links ($role: $p);")).map(
    ({ r, role, p }) => `${describe(r)} ${role.label} ${describe(p)}`,
  );
  return [...instances, ...links].sort();
}

const bookstore = () => ({
  "schema/a.tql": readShared("corpus/bookstore/schema.tql"),
  "data/a.tql": readShared("corpus/bookstore/data.tql"),
});

test.for([
  ["every value type, specialised roles and relations as players", () => AWKWARD],
  ["the library", () => EXAMPLES.library],
  ["the bookstore", hasShared && bookstore],
])("a restored database holds the same: %s", async ([, tree], { skip, onTestFinished }) => {
  if (!tree) skip();
  const original = await databaseOf(tree());
  const copy = { server: original.server, name: `${original.name}-copy` };
  onTestFinished(() => copy.server.deleteDatabase(copy.name));
  await restoreFacts(copy, dumpFacts(original));
  const expected = await contents(original);
  expect(expected.length).toBeGreaterThan(15);
  expect(await contents(copy)).toEqual(expected);
});
