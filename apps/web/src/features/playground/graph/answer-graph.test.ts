import { startSandbox } from "@typeloom/sandbox";
import { connect } from "@typeloom/typedb";
import { afterAll, beforeAll, expect, test } from "vitest";
import { answerGraph } from "./answer-graph.ts";

const name = `graph-${crypto.randomUUID()}`;
let sandbox;
let server;

beforeAll(async () => {
  const { TYPEDB_URL, TYPEDB_USERNAME: username = "admin", TYPEDB_PASSWORD: password = "password" } = process.env;
  sandbox = TYPEDB_URL ? undefined : await startSandbox({ port: 0, username, password });
  server = connect({ addresses: TYPEDB_URL || sandbox.url, username, password });
  await server.createDatabase(name);
  await server.query(
    name,
    "schema",
    `define
    attribute name, value string; attribute age, value integer;
    entity cat, owns name, owns age, plays chase:hunter; entity mouse, owns name, plays chase:prey;
    relation chase, relates hunter, relates prey;
    fun prey_of($cat: cat) -> { mouse }: match chase (hunter: $cat, prey: $mouse); return { $mouse };`,
  );
  await server.query(
    name,
    "write",
    'insert $c isa cat, has name "Tib", has age 3; $m isa mouse, has name "Pip"; chase (hunter: $c, prey: $m);',
  );
});

afterAll(async () => {
  await server.deleteDatabase(name);
  server.close();
  await sandbox?.close();
});

async function graphOf(query) {
  const answer = await server.query(name, "read", query, { includeQueryStructure: true });
  const { nodes, edges } = answerGraph(answer.answers, answer.query);
  const labelOf = (key) => nodes.find((node) => node.key === key).label;
  return {
    nodes: nodes.map(({ label }) => label).sort(),
    edges: edges.map(({ source, target, label }) => `${labelOf(source)} -${label}-> ${labelOf(target)}`).sort(),
  };
}

test.each([
  ["a named relation", "match $r isa chase, links (hunter: $c, prey: $m);"],
  ["an unnamed relation", "match chase (hunter: $c, prey: $m);"],
  ["a role in a variable", "match $c isa cat; $r links (hunter: $c, $role: $m); $m isa mouse;"],
])("roles label the edges of %s", async (_, query) => {
  expect(await graphOf(query)).toEqual({
    nodes: ["cat", "chase", "mouse"],
    edges: ["chase -hunter-> cat", "chase -prey-> mouse"],
  });
});

test("only the branch that an answer satisfied is drawn", async () => {
  const query =
    'match $c isa cat; $m isa mouse; $n isa name; { $c has $n; } or { $m has $n; }; not { $m has name "Rex"; };';
  expect((await graphOf(query)).edges).toEqual(["cat -name-> Tib", "mouse -name-> Pip"]);
});

test("calls and expressions are nodes", async () => {
  expect((await graphOf("match $c isa cat; let $m in prey_of($c);")).edges).toEqual([
    "cat -$c-> prey_of($c)",
    "prey_of($c) -$m-> mouse",
  ]);
  const { edges } = await graphOf("match $a isa age; let $next = $a + 1;");
  expect(edges).toEqual(["$a + 1 -$next-> 4", "3 -$a-> $a + 1"]);
});

test("a variable that is not returned and joins nothing is left out", async () => {
  expect(await graphOf('match $c isa cat, has name "Tib";')).toEqual({ nodes: ["cat"], edges: [] });
});

test("types are drawn when the query asks about them", async () => {
  expect((await graphOf("match $t owns age;")).edges).toEqual(["cat -owns-> age"]);
});
