import { readSchema } from "@typeloom/model";

import ELK from "elkjs";
import { expect, it } from "vitest";
import { DEFAULT_FILTER, filterGraph } from "../graph/filter.ts";
import { projectSchema } from "../graph/project-schema.ts";
import { cardSize } from "./card-size.ts";
import { overlaps } from "./geometry.ts";
import { settle } from "./place.ts";
import { Placement } from "./placement.ts";
import { planLayout } from "./plan.ts";

const graphOf = (text) => filterGraph(projectSchema(readSchema(text)), DEFAULT_FILTER);
const NONE = new Map();
const JOBS =
  "define entity person, plays job:worker; entity firm, plays job:boss; relation job, relates worker, relates boss;";

async function arranged(text) {
  const placement = new Placement();
  expect(placement.resolve(graphOf(text), NONE)).toBeUndefined();
  await placement.arrangeMissing(graphOf(text), {
    plan: async (graph) => planLayout(graph),
    layout: (problem) => new ELK().layout(problem),
  });
  return { placement, positions: placement.resolve(graphOf(text), NONE) };
}

function collisions(text, positions) {
  const boxes = graphOf(text).cards.map((card) => ({ ...positions.get(card.label), ...cardSize(card) }));
  return boxes.filter((box) => boxes.some((other) => other !== box && overlaps(box, other)));
}

it("stands a relation between its players", async () => {
  const { positions } = await arranged(JOBS);
  expect([...positions].sort(([, a], [, b]) => a.x - b.x)[1][0]).toBe("job");
});

it("moves nothing else when a type is added", async () => {
  const { placement, positions } = await arranged(JOBS);
  const grown = `${JOBS} entity child sub person; entity rock;`;
  const after = placement.resolve(graphOf(grown), NONE);
  for (const [label, position] of positions) expect(after.get(label)).toEqual(position);
  expect(collisions(grown, after)).toEqual([]);
});

it("keeps a card in place while its label is retyped, and prefers a stored position", async () => {
  const { placement, positions } = await arranged(JOBS);
  const after = placement.resolve(graphOf(JOBS.replace("firm", "fir")), new Map([["job", { x: -900, y: 0 }]]));
  expect(after.get("fir")).toEqual(positions.get("firm"));
  expect(after.get("job")).toEqual({ x: -900, y: 0 });
});

it("pushes down a card that another would cover", () => {
  const boxes = settle(
    graphOf(JOBS).cards,
    new Map([
      ["job", { x: 0, y: 0 }],
      ["firm", { x: 0, y: 50 }],
      ["person", { x: 400, y: 50 }],
    ]),
  );
  expect(boxes.get("firm").y).toBeGreaterThan(boxes.get("job").height);
  expect(boxes.get("person").y).toBe(50);
});
