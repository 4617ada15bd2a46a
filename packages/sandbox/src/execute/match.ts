import type { ir } from "@typeloom/model";
import { mayRepeat, planBlock } from "../plan/planner.ts";
import { PAUSE, type Stream } from "../runtime/stream.ts";
import type { Execution, MatchPlan } from "./execution.ts";
import { distinct } from "./modifiers.ts";
import type { Row } from "./row.ts";
import { solve } from "./solve.ts";

/** A stage's place in its pipeline. */
export interface Frame {
  readonly variables: readonly ir.Variable[];
  readonly inputs: readonly ir.VariableId[];
  readonly outputs: readonly ir.VariableId[];
}

export function* match(block: ir.Block, frame: Frame, rows: Stream<Row>, execution: Execution): Stream<Row> {
  for (const row of rows) {
    if (row === PAUSE) yield PAUSE;
    else yield* matchRow(block, frame, row, execution);
  }
}

/** The answers for one input row are a set, however many ways there are to reach each. */
export function matchRow(block: ir.Block, frame: Frame, row: Row, execution: Execution): Stream<Row> {
  const { plan, distinctBy } = execution.plans.get(block) ?? prepare(block, frame, execution);
  const answers = solve(plan, row, execution);
  return distinctBy ? distinct(answers, distinctBy, execution.budget) : answers;
}

function prepare(block: ir.Block, { variables, inputs, outputs }: Frame, execution: Execution): MatchPlan {
  const { catalog, graph, functions } = execution;
  const bound = new Set(inputs);
  const plan = planBlock(block, bound, { catalog, statistics: graph.statistics, variables, functions });
  const added = outputs.filter((id) => !bound.has(id));
  const prepared = { plan, distinctBy: mayRepeat(plan, new Set(added)) ? added : undefined };
  execution.plans.set(block, prepared);
  execution.budget.spend(plan.steps.length * 16);
  return prepared;
}
