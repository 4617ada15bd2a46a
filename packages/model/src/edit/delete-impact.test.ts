import { expect, it } from "vitest";
import { deleteImpact } from "./delete-impact.ts";

const tree = {
  "schema/main.tql": `define
attribute name, value string;
relation job, relates worker;
entity person, owns name, plays job:worker;
entity child sub person;
entity pet, owns name;
fun staff() -> { person }: match job (worker: $p); return { $p };
`,
  "queries/names.tql": "match\n$p isa person, has name $n;",
  "queries/pets.tql": "match $p isa pet;",
};

it("lists the types that a delete mends and the functions and queries that it breaks", () => {
  expect(deleteImpact(tree, [{ kind: "type", label: "person" }])).toEqual({
    mended: [{ label: "child", effect: "loses its supertype and what it inherits" }],
    broken: [
      { name: "staff", file: "schema/main.tql", line: 7 },
      { name: "queries/names.tql", file: "queries/names.tql", line: 2 },
    ],
  });
  expect(deleteImpact(tree, [{ kind: "type", label: "job" }]).mended).toEqual([
    { label: "person", effect: "no longer plays job:worker" },
  ]);
});

it("finds a query that needs an ownership without naming it", () => {
  const owns = (label) => deleteImpact(tree, [{ kind: "type", label, capability: { kind: "owns", label: "name" } }]);
  expect(owns("person").broken.map(({ name }) => name)).toEqual(["queries/names.tql"]);
  expect(owns("pet")).toEqual({ mended: [], broken: [] });
});
