import { beforeAll, expect, it } from "vitest";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
let database;

beforeAll(async () => {
  database = await server.database(
    `define
      attribute name, value string; attribute length, value integer;
      entity boat, owns name, owns length, plays berth:boat; entity quay, plays berth:quay;
      relation berth, relates boat, relates quay;`,
    `insert $b isa boat, has name "Åsa", has length 9; $q isa quay; berth (boat: $b, quay: $q); $c isa boat, has name "Bo";`,
  );
});

const answer = async (query) => (await database.send("read", query)).json;

async function analyze(query) {
  const transaction = await database.open("read");
  const { json } = await server.client.must("POST", `${transaction.path}/analyze`, { query });
  await transaction.close();
  return json;
}

const variable = (id) => ({ tag: "variable", id });

it("describes constraints over variables, labels, values and role names", async () => {
  const { query } = await answer("match berth (boat: $b); $b has length > 5; select $b;");
  expect(query.conjunctions[0].constraints).toMatchObject([
    { tag: "isa", instance: variable("0"), type: { tag: "label", type: { kind: "relationType", label: "berth" } } },
    {
      tag: "links",
      relation: variable("0"),
      player: variable("2"),
      role: { tag: "namedRole", variable: "1", name: "boat" },
    },
    { tag: "comparison", lhs: variable("3"), comparator: ">", rhs: { tag: "value", value: 5, valueType: "integer" } },
    { tag: "has", owner: variable("2"), attribute: variable("3") },
    { tag: "isa", type: { type: { kind: "attributeType", label: "length", valueType: "integer" } } },
  ]);
  expect(query.variables).toEqual({ 0: { name: null }, 2: { name: "b" }, 3: { name: null } });
  expect(query.stages).toEqual([
    { tag: "match", block: 0 },
    { tag: "select", variables: ["2"] },
  ]);
});

it("numbers branches first, and gives each answer the blocks that it satisfied", async () => {
  const { query, answers } = await answer(`match $b has name $n;
    { $n == "Bo"; } or { $b has length 9; }; not { $b has length 1; }; try { berth ($b, $q); }; sort $n;`);
  expect(query.conjunctions[4].constraints.slice(-3)).toMatchObject([
    { tag: "or", branches: [0, 1] },
    { tag: "not", conjunction: 3 },
    { tag: "try", conjunction: 2 },
  ]);
  expect(answers.map(({ involvedBlocks }) => involvedBlocks)).toEqual([
    [0, 4],
    [1, 2, 4],
  ]);
});

it("counts places in bytes", async () => {
  const { query } = await answer('match let $s = "Åsa⛵😀"; $q isa quay;');
  expect(query.conjunctions[0].constraints[1].textSpan).toEqual({ begin: 33, end: 41 });
});

it("gives no structure for 64 branches", async () => {
  const branches = Array.from({ length: 64 }, (_, at) => `{ $l == ${at}; }`).join(" or ");
  expect(await answer(`match $l isa length; ${branches};`)).toMatchObject({
    query: null,
    answers: [{ involvedBlocks: null }],
  });
});

it("analyzes variables, functions and documents", async () => {
  const { given, query, preamble, fetch } = await analyze(`
    with fun lengths($b: boat) -> { length }: match $b has length $l; return { $l };
    given $n: string?;
    match $b isa boat; try { $b has name $m; };
    fetch { "lengths": [lengths($b)] };`);
  const instanceOf = (label) => ({ tag: "instance", annotations: [{ label }] });
  expect(given.variableAnnotations).toEqual({ 0: { isOptional: true, tag: "value", valueTypes: ["string"] } });
  expect(query.conjunctions[1].annotations.variableAnnotations).toMatchObject({
    1: { isOptional: false, ...instanceOf("boat") },
    2: { isOptional: true, ...instanceOf("name") },
  });
  expect(preamble).toMatchObject([
    {
      arguments: ["0"],
      returns: { tag: "stream", variables: ["1"] },
      argumentAnnotations: [instanceOf("boat")],
      returnAnnotations: { tag: "stream", annotations: [instanceOf("length")] },
    },
  ]);
  expect(fetch.possibleFields).toEqual([
    { key: "lengths", tag: "list", elements: { tag: "value", valueTypes: ["integer"] } },
  ]);
});
