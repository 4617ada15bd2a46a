import ELK from "elkjs/lib/elk-api.js";
import type { LayoutEngine } from "./arrange.ts";

let engine: LayoutEngine | undefined;

/** ELK in a web worker, started on first use and shared by every canvas of the page. */
export function layoutEngine(): LayoutEngine {
  engine ??= new ELK({
    algorithms: ["layered"],
    workerFactory: () => new Worker(new URL("./elk-worker.ts", import.meta.url)),
  });
  return engine;
}
