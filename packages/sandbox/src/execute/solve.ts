import type { Plan, Step, StepOf } from "../plan/plan.ts";
import { first, PAUSE, type Pause, type Stream } from "../runtime/stream.ts";
import { candidatesFor } from "./candidates.ts";
import { passesAll } from "./checks.ts";
import type { Execution } from "./execution.ts";
import { conceptKey, fits, instanceAt, pick, type Row, type Tuple, typeAt } from "./row.ts";

/** Yields `row` once for each way to satisfy the plan, by backtracking over its steps. */
export function* solve(plan: Plan, row: Row, execution: Execution): Stream<Row> {
  for (const slot of plan.inputs) if (!fits(row.slots[slot.id], slot)) return;
  if (!passesAll(plan.checks, row, execution)) return;
  const { steps } = plan;
  const { trail } = row;
  if (plan.branch !== undefined) row.trail = { branch: plan.branch, earlier: trail };

  // One cursor for each step entered. An explicit stack, since a block can have thousands of steps.
  const cursors: Iterator<Row | Pause>[] = [];
  if (steps[0]) cursors.push(open(steps[0].step, row, execution)[Symbol.iterator]());
  else yield row;
  for (let cursor = cursors.at(-1); cursor; cursor = cursors.at(-1)) {
    const { done, value } = cursor.next();
    if (done) cursors.pop();
    else if (value === PAUSE) yield PAUSE;
    else if (passesAll(steps[cursors.length - 1]?.checks ?? [], row, execution)) {
      const next = steps[cursors.length];
      if (next) cursors.push(open(next.step, row, execution)[Symbol.iterator]());
      else yield row;
    }
    if (execution.budget.tick()) yield PAUSE;
  }
  row.trail = trail;
}

function open(step: Step, row: Row, execution: Execution): Stream<Row> {
  switch (step.kind) {
    case "attributes":
    case "owners":
      return followOwnerships(step, row, execution);
    case "players":
    case "relations":
      return followLinks(step, row, execution);
    case "call":
      return call(step, row, execution);
    case "or":
      return either(step, row, execution);
    case "not":
      return negate(step.plan, row, execution);
    case "try":
      return attempt(step, row, execution);
    default:
      return bindEach(step, row, execution);
  }
}

function* bindEach(step: Parameters<typeof candidatesFor>[0], row: Row, execution: Execution): Stream<Row> {
  for (const candidate of candidatesFor(step, row, execution)) {
    if (!fits(candidate, step.target)) continue;
    row.slots[step.target.id] = candidate;
    yield row;
  }
}

function* followOwnerships(step: StepOf<"attributes" | "owners">, row: Row, execution: Execution): Stream<Row> {
  const { id, types } = step.target;
  const onlyType = types.list.length === 1 ? types.list[0]?.id : undefined;
  for (const { tag, target } of execution.graph[step.kind].from(instanceAt(row, step.from), onlyType)) {
    if (types.ids.has(tag)) {
      row.slots[id] = target;
      yield row;
    } else if (execution.budget.tick()) yield PAUSE;
  }
}

function* followLinks(step: StepOf<"players" | "relations">, row: Row, execution: Execution): Stream<Row> {
  const { id, types } = step.target;
  const from = instanceAt(row, step.from);
  for (const role of step.roleIsBound ? [typeAt(row, step.role.id)] : step.role.types.list) {
    for (const { target } of execution.graph[step.kind].from(from, role.id)) {
      if (types.ids.has(target.typeId)) {
        row.slots[step.role.id] = role;
        row.slots[id] = target;
        yield row;
      } else if (execution.budget.tick()) yield PAUSE;
    }
  }
}

function* call(step: StepOf<"call">, row: Row, execution: Execution): Stream<Row> {
  const accept = (results: Tuple) =>
    step.targets.every((target, position) => {
      const result = results[position];
      if (target.isBound) return conceptKey(row.slots[target.id]) === conceptKey(result);
      row.slots[target.id] = result;
      return result === undefined ? target.optional : fits(result, target);
    });
  for (const results of execution.call(step.call.callee, pick(row, step.call.arguments))) {
    if (results === PAUSE) yield PAUSE;
    else if (accept(results)) yield row;
    else if (execution.budget.tick()) yield PAUSE;
  }
}

function* either({ branches, targets }: StepOf<"or">, row: Row, execution: Execution): Stream<Row> {
  const isAllowed = (slot: (typeof targets)[number]) => !row.slots[slot.id] || fits(row.slots[slot.id], slot);
  for (const branch of branches) {
    for (const answer of solve(branch, row, execution)) if (answer === PAUSE || targets.every(isAllowed)) yield answer;
  }
}

function* negate(plan: Plan, row: Row, execution: Execution): Stream<Row> {
  const { trail } = row;
  const found = yield* first(solve(plan, row, execution));
  row.trail = trail;
  if (!found) yield row;
}

function* attempt({ plan, binds }: StepOf<"try">, row: Row, execution: Execution): Stream<Row> {
  let found = false;
  for (const answer of solve(plan, row, execution)) {
    found ||= answer !== PAUSE;
    yield answer;
  }
  if (found) return;
  for (const id of binds) row.slots[id] = undefined;
  yield row;
}
