import { constraintVariables, type ir } from "@typeloom/model";
import type { Catalog } from "../catalog/catalog.ts";
import { remember } from "../runtime/maps.ts";
import type { Statistics } from "../store/statistics.ts";
import { Estimates } from "./estimates.ts";
import { type Goal, goalsOf } from "./goals.ts";
import { PartialPlan } from "./partial-plan.ts";
import type { Bound, Plan } from "./plan.ts";

/** How many starting points are planned to the end and compared, in a block of no more than so many goals. */
const STARTS = 6;
const MOST_GOALS_TO_COMPARE = 120;
/** Up to this many rows, a choice matters less than the time taken to make it. */
const FEW_ROWS = 4;

export interface PlanningContext {
  readonly catalog: Catalog;
  readonly statistics: Statistics;
  readonly variables: readonly ir.Variable[];
  readonly functions: ReadonlyMap<string, ir.TypedFunction>;
}

type InnerPlanner = (block: ir.Block, bound: Bound) => Plan;

export function planBlock(block: ir.Block, bound: Bound, context: PlanningContext): Plan {
  // Inner blocks are planned again for each choice around them, which would take time exponential in their depth.
  const known = new Map<ir.Block, Map<string, Plan>>();
  const planInner: InnerPlanner = (inner, innerBound) => {
    const key = inner.binds.filter((id) => innerBound.has(id)).join();
    const plans = remember(known, inner, () => new Map());
    return remember(plans, key, () => order(inner, innerBound, context, planInner));
  };
  return order(block, bound, context, planInner);
}

/**
 * Orders a block's constraints greedily, by the rows that each is expected to pass on. Greed is worst
 * at choosing where the rows first multiply, so several choices for that step are followed through.
 */
function order(block: ir.Block, bound: Bound, context: PlanningContext, plan: InnerPlanner): Plan {
  const estimates = new Estimates(block, context.variables, context.catalog, context.statistics);
  const goals = goalsOf(block, {
    estimates,
    returnsStream: (callee) =>
      callee.kind === "function" && context.functions.get(callee.key)?.returns.kind === "stream",
    plan,
  });
  const inputs = goals.flatMap((goal) => goal.variables).filter((id) => bound.has(id));

  function finish(opening: readonly Goal[]): PartialPlan {
    const partial = new PartialPlan(goals, inputs, estimates);
    for (const goal of opening) partial.take(goal);
    while (!partial.isComplete) partial.take(partial.best().goal);
    return partial;
  }

  let best = new PartialPlan(goals, inputs, estimates);
  const opening: Goal[] = [];
  while (!best.isComplete) {
    const { goal, fanOut } = best.best();
    if (best.fanOut * fanOut > FEW_ROWS && goals.length <= MOST_GOALS_TO_COMPARE) {
      const starts = best.options().sort((a, b) => a.fanOut - b.fanOut);
      const plans = starts.slice(0, STARTS).map((start) => finish([...opening, start.goal]));
      best = plans.reduce((a, b) => (b.work < a.work ? b : a));
    } else {
      opening.push(goal);
      best.take(goal);
    }
  }

  const used = new Set(block.constraints.flatMap(constraintVariables));
  const { checks, steps, fanOut, work } = best;
  const slots = [...used].filter((id) => bound.has(id)).map((id) => estimates.slot(id));
  return { inputs: slots, checks, steps, fanOut, work, branch: block.branch };
}
