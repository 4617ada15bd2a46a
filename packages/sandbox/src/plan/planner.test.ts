import { compileQuery } from "@typeloom/model";
import { parseQuery } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { Catalog } from "../catalog/catalog.ts";
import { loadSchemaState } from "../schema/index.ts";
import { Draft } from "../store/draft.ts";
import { Graph } from "../store/graph.ts";
import { planBlock } from "./planner.ts";

const catalog = new Catalog(
  loadSchemaState(`define attribute code, value integer; attribute colour, value string;
    entity item, owns code @key, owns colour, plays stock:item; entity shop, plays stock:shop;
    relation stock, relates item, relates shop;`),
);
const id = (label) => catalog.named(label).id;

let nextId = 0;
const draft = new Draft(new Graph(), () => nextId++);
const shops = [draft.create(id("shop")), draft.create(id("shop"))];
for (let code = 0; code < 1000; code++) {
  const [owner, relation] = [draft.create(id("item")), draft.create(id("stock"))];
  draft.add({ type: "has", owner, attribute: draft.put(id("code"), { type: "integer", value: BigInt(code) }) });
  draft.add({ type: "has", owner, attribute: draft.put(id("colour"), { type: "string", value: `c${code % 3}` }) });
  draft.add({ type: "links", relation, role: id("stock:item"), player: owner });
  draft.add({ type: "links", relation, role: id("stock:shop"), player: shops[code % 2] });
}

function plan(pattern) {
  const { ir } = compileQuery(catalog.schema, parseQuery(`match ${pattern}`).query);
  const { variables, functions } = ir;
  return planBlock(ir.stages[0].block, new Set(), {
    catalog,
    statistics: draft.graph.statistics,
    variables,
    functions,
  });
}

it.each([
  '$s isa shop; stock (shop: $s, item: $i); $i has colour "c1"; $i has code 7;',
  "$i has colour $c; { $i has code 7; } or { $i has code 8; }; stock (item: $i, shop: $s);",
  "$a has code 7, has code $x; let $y = $x + 1; $b isa item, has code == $y;",
])("starts from the key, wherever it is written: %s", (pattern) => {
  const { steps, work } = plan(pattern);
  expect(steps.filter(({ connected }) => !connected)).toEqual([]);
  expect(work).toBeLessThan(50);
});

it("reads only the range that comparisons leave", () => {
  const [{ step }] = plan("$i has code $c; $c >= 10; $c < 20;").steps;
  expect(step).toMatchObject({
    kind: "scan-instances",
    low: { value: { value: 10n } },
    high: { value: { value: 20n } },
  });
});

it("follows links rather than crossing two scans", () => {
  const { steps } = plan("$s isa shop; $i isa item; stock (shop: $s, item: $i);");
  expect(steps.filter(({ step }) => step.kind === "scan-instances")).toHaveLength(1);
});
