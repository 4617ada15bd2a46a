import FlatQueue from "flatqueue";
import type { Point } from "../layout/geometry.ts";
import { ACROSS, type Axis, DOWN, MARGIN, type StreetGrid } from "./street-grid.ts";
import type { Terminal, Wire } from "./wires.ts";

/** A bend costs as much as this length of line. */
const BEND = 50;
/** What a unit of length costs. Crossing a card is dear but allowed, so a walled-in card still gets its line. */
const RATE = { shared: 0.85, open: 1, covered: 40 };

/** The streets that a bundle already runs along. */
export interface Trodden {
  readonly xs: Set<number>;
  readonly ys: Set<number>;
}

export interface Path {
  /** The ends and the corners. The first and the last stretch are horizontal. */
  readonly points: Point[];
  readonly isClear: boolean;
}

/** The cheapest way from either side of one card to either side of the other, by A*. A state is a crossing and a heading. */
export function findPath({ from, to }: Wire, { xs, ys, covered }: StreetGrid, trodden: Trodden): Path {
  const columns = xs.length;
  const doorsOf = ({ box, y }: Terminal) =>
    [box.x - MARGIN.x, box.x + box.width + MARGIN.x].map((x) => ys.indexOf(y) * columns + xs.indexOf(x));
  const xOf = (crossing: number) => xs[crossing % columns] ?? 0;
  const yOf = (crossing: number) => ys[Math.floor(crossing / columns)] ?? 0;
  const goals = doorsOf(to);
  const [leftGoal = 0, rightGoal = 0] = goals.map(xOf);

  const costs = new Float64Array(covered.length).fill(Number.POSITIVE_INFINITY);
  const previous = new Int32Array(covered.length);
  const settled = new Uint8Array(covered.length);
  const queue = new FlatQueue<number>();

  function reach(crossing: number, axis: Axis, cost: number, before: number): void {
    const state = 2 * crossing + axis;
    if (settled[state] || cost >= (costs[state] ?? 0)) return;
    costs[state] = cost;
    previous[state] = before;
    const [x, rise] = [xOf(crossing), Math.abs(yOf(crossing) - to.y)];
    const bends = axis === DOWN ? 1 : rise > 0 ? 2 : 0;
    queue.push(state, cost + Math.min(Math.abs(x - leftGoal), Math.abs(x - rightGoal)) + rise + bends * BEND);
  }

  function walk(state: number, next: number, axis: Axis): void {
    const crossing = state >> 1;
    const [x, y] = [xOf(crossing), yOf(crossing)];
    const isShared = axis === ACROSS ? trodden.ys.has(y) : trodden.xs.has(x);
    const rate = covered[2 * Math.min(crossing, next) + axis] ? RATE.covered : isShared ? RATE.shared : RATE.open;
    reach(next, axis, (costs[state] ?? 0) + rate * Math.abs(xOf(next) - x + yOf(next) - y), state);
  }

  for (const door of doorsOf(from)) reach(door, ACROSS, 0, -1);
  let state = queue.pop();
  for (; state !== undefined && !(state % 2 === ACROSS && goals.includes(state >> 1)); state = queue.pop()) {
    if (settled[state]) continue;
    settled[state] = 1;
    const crossing = state >> 1;
    const isAcross = state % 2 === ACROSS;
    reach(crossing, isAcross ? DOWN : ACROSS, (costs[state] ?? 0) + BEND, state);
    if (isAcross && crossing % columns > 0) walk(state, crossing - 1, ACROSS);
    if (isAcross && crossing % columns < columns - 1) walk(state, crossing + 1, ACROSS);
    if (!isAcross && crossing >= columns) walk(state, crossing - columns, DOWN);
    if (!isAcross && crossing + columns < columns * ys.length) walk(state, crossing + columns, DOWN);
  }

  const states: number[] = [];
  for (let at = state ?? -1; at >= 0; at = previous[at] ?? -1) states.push(at);
  states.reverse();
  const isTurn = (at: number) => (previous[at] ?? -1) >> 1 === at >> 1;
  const corners = states.filter(isTurn).map((at) => ({ x: xOf(at >> 1), y: yOf(at >> 1) }));
  const sideAt = ({ box, y }: Terminal, door = 0) => ({ x: xOf(door >> 1) < box.x ? box.x : box.x + box.width, y });
  return {
    points: [sideAt(from, states[0]), ...corners, sideAt(to, state)],
    isClear: states.slice(1).every((at) => isTurn(at) || !covered[Math.min(at, previous[at] ?? 0)]),
  };
}
