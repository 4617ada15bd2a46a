import type { ir } from "@typeloom/model";
import { planBlock } from "../plan/planner.ts";
import { distinctInFunction, distinctInQuery } from "../plan/repeats.ts";
import { PAUSE, type Stream } from "../runtime/stream.ts";
import type { Execution, MatchPlan } from "./execution.ts";
import { distinct } from "./modifiers.ts";
import type { Row } from "./row.ts";
import { solve } from "./solve.ts";

/** A stage's place in its pipeline. */
export interface Frame {
  readonly pipeline: ir.Pipeline;
  readonly inputs: readonly ir.VariableId[];
  readonly outputs: readonly ir.VariableId[];
}

export function* match(block: ir.Block, frame: Frame, rows: Stream<Row>, execution: Execution): Stream<Row> {
  for (const row of rows) {
    if (row === PAUSE) yield PAUSE;
    else yield* matchRow(block, frame, row, execution);
  }
}

export function matchRow(block: ir.Block, frame: Frame, row: Row, execution: Execution): Stream<Row> {
  const { plan, distinctBy } = execution.plans.get(block) ?? prepare(block, frame, execution);
  const answers = solve(plan, row, execution);
  return distinctBy ? distinct(answers, distinctBy, execution.budget) : answers;
}

function prepare(block: ir.Block, { pipeline, inputs, outputs }: Frame, execution: Execution): MatchPlan {
  const { catalog, graph, functions } = execution;
  const { variables } = pipeline;
  const bound = new Set(inputs);
  const plan = planBlock(block, bound, { catalog, statistics: graph.statistics, variables, functions });
  const added = outputs.filter((id) => !bound.has(id));
  const distinctBy = "returns" in pipeline ? distinctInFunction(plan, variables) : distinctInQuery(plan, added);
  const prepared = { plan, distinctBy };
  execution.plans.set(block, prepared);
  execution.budget.spend(plan.steps.length * 16);
  return prepared;
}
