import { wrap } from "comlink";
import ELK from "elkjs/lib/elk-api.js";
import type { LayoutEngine } from "../layout/arrange.ts";
import type { Box, Point } from "../layout/geometry.ts";
import type { Wire } from "../routing/wires.ts";
import type { Geometry } from "./geometry-worker.ts";

export interface Engine extends LayoutEngine {
  route(wires: readonly Wire[], boxes: readonly Box[]): Promise<Point[][]>;
}

let started: Engine | undefined;

/** Layout and routing in web workers, started on first use and shared by every canvas of the page. */
export function engine(): Engine {
  started ??= start();
  return started;
}

/** ELK takes over the messages of any worker that loads it, so it has one to itself. */
function start(): Engine {
  const geometry = wrap<Geometry>(new Worker(new URL("./geometry-worker.ts", import.meta.url)));
  const elk = new ELK({
    algorithms: ["layered"],
    workerFactory: () => new Worker(new URL("./elk-worker.ts", import.meta.url)),
  });
  return { plan: geometry.planLayout, route: geometry.routeWires, layout: (problem) => elk.layout(problem) };
}
