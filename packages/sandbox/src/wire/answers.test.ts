import { beforeAll, expect, it } from "vitest";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
let library;
beforeAll(async () => {
  library = await server.database(LIBRARY, BOOKS);
});
const ask = (query, queryOptions) => library.send("read", query, { queryOptions });
const iid = (prefix) => expect.stringMatching(new RegExp(`^0x${prefix}[0-9a-f]+$`));

it("writes each kind of concept as TypeDB does", async () => {
  const { json } = await ask(
    "match $r isa! $type, links ($role: $w), has fee $f; $f == 0.1dec; $w isa work; let $v = 1;",
  );
  expect(json.answers.map(({ data }) => data)).toEqual([
    {
      r: { kind: "relation", iid: iid("1f"), type: { kind: "relationType", label: "loan" } },
      w: { kind: "entity", iid: iid("1e"), type: { kind: "entityType", label: "novel" } },
      f: {
        kind: "attribute",
        iid: iid("20"),
        value: "0.1dec",
        valueType: "decimal",
        type: { kind: "attributeType", label: "fee", valueType: "decimal" },
      },
      type: { kind: "relationType", label: "loan" },
      role: { kind: "roleType", label: "loan:item" },
      v: { kind: "value", value: 1, valueType: "integer" },
    },
  ]);
});

it("leaves out instance types and the structure when asked to", async () => {
  const { json } = await ask("match $w has code 1;", { includeInstanceTypes: false, includeQueryStructure: false });
  expect(json).toEqual({
    queryType: "read",
    answerType: "conceptRows",
    answers: [{ data: { w: { kind: "entity", iid: iid("1e"), type: null } }, involvedBlocks: null }],
    query: null,
    warning: null,
  });
});

it("names the branches that each answer went through", async () => {
  const { json } = await ask("match $w has code $c; { $c == 1; } or { $c == 3; }; try { $w has pages $p; }; sort $c;");
  expect(json.answers.map(({ involvedBlocks }) => involvedBlocks)).toEqual([
    [0, 2, 3],
    [1, 3],
  ]);
});

it("answers 206 only when there are more answers than the limit", async () => {
  const [cut, whole] = [
    await ask("match $w isa work;", { answerCountLimit: 2 }),
    await ask("match $w isa work;", { answerCountLimit: 3 }),
  ];
  expect([cut.status, cut.json.answers.length, typeof cut.json.warning]).toEqual([206, 2, "string"]);
  expect([whole.status, whole.json.warning]).toEqual([200, null]);
});
