import { readSchema } from "@typeloom/model";
import { hasShared, readShared } from "@typeloom/testing";
import ELK from "elkjs";
import { expect, it } from "vitest";
import { DEFAULT_FILTER, filterGraph } from "../graph/filter.ts";
import { projectSchema } from "../graph/project-schema.ts";
import { arrange } from "../layout/arrange.ts";
import { bounds, overlaps } from "../layout/geometry.ts";
import { settle } from "../layout/place.ts";
import { planLayout } from "../layout/plan.ts";
import { routeWires } from "./route-wires.ts";
import { wiresOf } from "./wires.ts";

const card = (x, y, height = 60) => ({ x, y, width: 200, height });
const wire = (from, to, bundle = "") => ({
  from: { box: from, y: from.y + 20 },
  to: { box: to, y: to.y + 20 },
  bundle,
});
const stretches = (points) =>
  points.slice(1).map((point, index) => bounds([point, points[index]].map((end) => ({ ...end, width: 0, height: 0 }))));

function expectSound(wires, boxes) {
  const lines = routeWires(wires, boxes);
  const all = lines.flatMap(stretches);
  expect(all.filter(({ width, height }) => width > 0 && height > 0)).toEqual([]);
  expect(all.filter((stretch) => boxes.some((box) => overlaps(box, stretch)))).toEqual([]);
  const touches = ({ x, y }, end) => y === end.y && (x === end.box.x || x === end.box.x + end.box.width);
  expect(
    wires.filter(({ from, to }, index) => !touches(lines[index][0], from) || !touches(lines[index].at(-1), to)),
  ).toEqual([]);
  return lines;
}

it("draws a straight line between level cards", () => {
  const boxes = [card(0, 0), card(300, 0)];
  expect(routeWires([wire(...boxes)], boxes)).toEqual([
    [
      { x: 200, y: 20 },
      { x: 300, y: 20 },
    ],
  ]);
});

it("goes around a wall, however far it reaches past the two cards", () => {
  const boxes = [card(0, 0), card(600, 0), card(300, -500, 1200)];
  const [line] = expectSound([wire(...boxes.slice(0, 2))], boxes);
  expect(Math.min(...line.map(({ y }) => y))).toBeLessThan(-500);
});

it("loops back to a card that links to itself", () => {
  const box = card(0, 0, 100);
  expect(expectSound([{ from: { box, y: 60 }, to: { box, y: 28 }, bundle: "" }], [box])[0]).toHaveLength(4);
});

it("joins the lines of one bundle, and keeps two bundles apart", () => {
  const [a, b, c, x, y] = [card(0, 0), card(0, 100), card(0, 200), card(300, 400), card(300, 500)];
  const lines = expectSound([wire(a, x, "x"), wire(b, y, "y"), wire(c, x, "x")], [a, b, c, x, y]);
  const [first, other, second] = lines.map((points) => points[1].x);
  expect(second).toBe(first);
  expect(Math.abs(other - first)).toBeGreaterThanOrEqual(10);
});

it("still reaches a card that another covers", () => {
  const boxes = [card(0, 0), card(600, 0), { x: 500, y: -100, width: 400, height: 300 }];
  expect(routeWires([wire(...boxes.slice(0, 2))], boxes)[0].at(-1)).toEqual({ x: 600, y: 20 });
});

it.skipIf(!hasShared).each(["bookstore", "cyber-threat-intelligence"])(
  "draws %s with no card on another and no line under a card",
  async (name) => {
    const graph = filterGraph(projectSchema(readSchema(readShared("corpus", name, "schema.tql"))), DEFAULT_FILTER);
    const elk = new ELK();
    const positions = await arrange(graph, {
      plan: async () => planLayout(graph),
      layout: (problem) => elk.layout(problem),
    });
    const boxes = settle(graph.cards, positions);
    expect([...boxes].filter(([label, { y }]) => positions.get(label).y !== y)).toEqual([]);
    expectSound(wiresOf(graph, boxes), [...boxes.values()]);
  },
);
