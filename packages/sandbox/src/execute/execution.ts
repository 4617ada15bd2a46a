import type { ir } from "@typeloom/model";
import type { Catalog } from "../catalog/catalog.ts";
import type { Writer } from "../integrity/writer.ts";
import type { Plan } from "../plan/plan.ts";
import type { Budget } from "../runtime/budget.ts";
import type { Stream } from "../runtime/stream.ts";
import type { Graph } from "../store/graph.ts";
import type { Tuple } from "./row.ts";

export interface MatchPlan {
  readonly plan: Plan;
  /** The variables that tell its answers apart. Absent when it cannot give one twice. */
  readonly distinctBy: readonly ir.VariableId[] | undefined;
}

/** All that the stages of one running query share. */
export interface Execution {
  readonly catalog: Catalog;
  readonly graph: Graph;
  /** Whether the transaction has changed anything, without which the graph has no orphans to hide. */
  readonly dirty: boolean;
  readonly budget: Budget;
  readonly functions: ReadonlyMap<string, ir.TypedFunction>;
  /** A block is planned when its first row arrives. */
  readonly plans: Map<ir.Block, MatchPlan>;
  call(callee: ir.Callee, args: Tuple): Stream<Tuple>;
  /** Also forgets the results of functions, which the writes may change. */
  startWriting(): Writer;
}
