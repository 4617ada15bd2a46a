import type { ir } from "@typeloom/model";
import { append } from "../runtime/maps.ts";
import type { Estimates } from "./estimates.ts";
import type { Goal } from "./goals.ts";
import type { Move, PlannedStep } from "./plan.ts";

/** How much worse than its size says a cross product is taken to be. */
const CROSS_PRODUCT_PENALTY = 100;
/** How much the work of a step counts against it, beside the rows that it passes on. */
const WORK_WEIGHT = 0.01;

export interface Option {
  readonly goal: Goal;
  readonly move: Move;
  /** Rows out, after the checks that the move makes possible. */
  readonly fanOut: number;
  /** Lower is better. */
  readonly rank: number;
}

/** A plan under construction, which knows the next move for each goal that is still open. */
export class PartialPlan {
  readonly steps: PlannedStep[] = [];
  fanOut = 1;
  work = 0;
  private readonly bound: Set<ir.VariableId>;
  private readonly open = new Map<Goal, Option | undefined>();
  private readonly watchers = new Map<ir.VariableId, Goal[]>();
  /** The constraints that need nothing but the variables that came bound. */
  readonly checks: readonly ir.Constraint[];

  constructor(
    goals: readonly Goal[],
    inputs: Iterable<ir.VariableId>,
    private readonly estimates: Estimates,
  ) {
    this.bound = new Set(inputs);
    for (const goal of goals) {
      this.open.set(goal, undefined);
      for (const id of new Set(goal.variables)) append(this.watchers, id, goal);
    }
    this.checks = this.review(goals);
  }

  get isComplete(): boolean {
    return this.open.size === 0;
  }

  options(): Option[] {
    return [...this.open.values()].filter((option) => option !== undefined);
  }

  best(): Option {
    let best: Option | undefined;
    for (const option of this.open.values()) if (option && (!best || option.rank < best.rank)) best = option;
    if (!best) throw new Error("The planner found a variable that nothing binds.");
    return best;
  }

  take(goal: Goal): void {
    const option = this.open.get(goal);
    if (!option) throw new Error("The planner chose a goal that has no move.");
    const { move, fanOut } = option;
    this.open.delete(goal);
    for (const id of move.binds) this.bound.add(id);
    this.steps.push({ ...move, checks: this.review(this.watching(move.binds)) });
    this.work += this.fanOut * move.work;
    this.fanOut *= fanOut;
  }

  private watching(ids: readonly ir.VariableId[]): Goal[] {
    return [...new Set(ids.flatMap((id) => this.watchers.get(id) ?? []))].filter((goal) => this.open.has(goal));
  }

  /** Closes the goals that are now met, returning their checks, and finds the others their moves. */
  private review(goals: readonly Goal[]): ir.Constraint[] {
    const checks: ir.Constraint[] = [];
    for (const goal of goals) {
      const met = goal.metBy(this.bound);
      if (met) this.open.delete(goal);
      checks.push(...(met ?? []));
    }
    for (const goal of goals) if (this.open.has(goal)) this.open.set(goal, this.weigh(goal));
    return checks;
  }

  private weigh(goal: Goal): Option | undefined {
    const move = goal.move(this.bound);
    if (!move) return undefined;
    for (const id of move.binds) this.bound.add(id);
    const checks = this.watching(move.binds).flatMap((other) => (other !== goal && other.metBy(this.bound)) || []);
    for (const id of move.binds) this.bound.delete(id);
    const fanOut = checks.reduce((rows, check) => rows * this.estimates.selectivity(check), move.fanOut);
    const rank = fanOut + move.work * WORK_WEIGHT;
    return { goal, move, fanOut, rank: move.connected ? rank : rank * CROSS_PRODUCT_PENALTY };
  }
}
