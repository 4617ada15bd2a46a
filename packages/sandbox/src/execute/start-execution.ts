import type { ir } from "@typeloom/model";
import type { Catalog } from "../catalog/catalog.ts";
import type { Writer } from "../integrity/writer.ts";
import type { Budget } from "../runtime/budget.ts";
import { remember } from "../runtime/maps.ts";
import type { Graph } from "../store/graph.ts";
import { Calls } from "./calls.ts";
import type { Execution } from "./execution.ts";

export interface Workspace {
  readonly catalog: Catalog;
  readonly graph: Graph;
  readonly dirty: boolean;
  /** Absent for a query that only reads. */
  readonly writer: Writer | undefined;
}

const plansByQuery = new WeakMap<ir.TypedQuery, WeakMap<Graph, Execution["plans"]>>();

/** A committed graph never changes, so a query that is repeated on it keeps its plans. */
function sharedPlans(query: ir.TypedQuery, graph: Graph): Execution["plans"] {
  const byGraph = remember(plansByQuery, query, () => new WeakMap());
  return remember(byGraph, graph, () => new Map());
}

export function startExecution(query: ir.TypedQuery, workspace: Workspace, budget: Budget): Execution {
  const { catalog, graph, dirty, writer } = workspace;
  let calls = new Calls();
  const execution: Execution = {
    catalog,
    graph,
    dirty: dirty || query.writes,
    budget,
    functions: query.functions,
    plans: dirty || writer ? new Map() : sharedPlans(query, graph),
    call: (callee, args) => calls.call(callee, args, execution),
    startWriting() {
      if (!writer) throw new Error("A query that only reads has a write stage.");
      calls = new Calls();
      return writer;
    },
  };
  return execution;
}
