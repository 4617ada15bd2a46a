import { expect, test } from "vitest";
import { placeLabels } from "./labels.ts";

const VIEW = { width: 600, height: 400 };
const node = (x, y, ...widths) => ({ x, y, radius: 6, labels: widths.map((width) => ({ text: "", width })) });
const edge = (source, target, labelWidth = 30) => ({ source, target, labelWidth });

test("in a crowd, the labels that are shown do not overlap", () => {
  const nodes = Array.from({ length: 60 }, (_, n) => node(100 + ((n * 137) % 400), 50 + ((n * 71) % 300), 30 + n));
  const boxes = [...placeLabels(nodes, [], VIEW).places.values()].map(({ box }) => box);
  expect(boxes.length).toBeGreaterThan(30);
  // Places are found on a grid, so neighbours may share up to one cell of their padding.
  const overlap = (a, b) => Math.min(a[2] + b[2] - Math.abs(a[0] - b[0]), a[3] + b[3] - Math.abs(a[1] - b[1]));
  const overlaps = boxes.flatMap((a, index) => boxes.slice(0, index).map((b) => overlap(a, b)));
  expect(Math.max(...overlaps)).toBeLessThan(3);
});

test("a label keeps off its node's edge, and inside the view", () => {
  const [top, bottom, corner] = [node(200, 100, 60), node(200, 200, 60), node(595, 392, 60)];
  const { places } = placeLabels([top, bottom, corner], [edge(top, bottom)], VIEW);
  expect([...places.values()].map(({ side }) => side)).toEqual(["above", "below", "left"]);
});

test("a label is shortened only where it has no room", () => {
  const nodes = [node(300, 100, 200, 50), node(300, 300, 700, 50)];
  expect([...placeLabels(nodes, [], VIEW).places.values()].map(({ width }) => width)).toEqual([200, 50]);
});

test("an edge is labelled only when it is long enough", () => {
  const [a, b, c] = [node(100, 100), node(200, 100), node(240, 100)];
  const edges = [edge(a, b), edge(b, c)];
  expect([...placeLabels([a, b, c], edges, VIEW).labelled]).toEqual([edges[0]]);
});
