import { constraintInputs, constraintVariables, type ir } from "@typeloom/model";
import { append } from "../runtime/maps.ts";
import type { Estimates } from "./estimates.ts";
import { moveAlong, moveByCall, moveByScan } from "./moves.ts";
import type { Bound, Move, Plan } from "./plan.ts";

/** Something that a plan has to deal with: a constraint, a nested pattern, or a variable to bind. */
export interface Goal {
  /** Its move can change only when one of these is bound. */
  readonly variables: readonly ir.VariableId[];
  /** A goal that binds nothing more is met by these checks, with no step of its own. */
  metBy(bound: Bound): readonly ir.Constraint[] | undefined;
  move(bound: Bound): Move | undefined;
}

export interface Surroundings {
  readonly estimates: Estimates;
  returnsStream(callee: ir.Callee): boolean;
  plan(block: ir.Block, bound: Bound): Plan;
}

export function goalsOf(block: ir.Block, surroundings: Surroundings): Goal[] {
  const mentions = new Map<ir.VariableId, ir.Constraint[]>();
  for (const constraint of block.constraints) {
    for (const id of constraintVariables(constraint)) append(mentions, id, constraint);
  }
  // A result that only its call mentions may be empty, which no scan would offer.
  const isFreeResult = (id: ir.VariableId, [first, second]: readonly ir.Constraint[]) =>
    !second && first?.kind === "call" && first.targets.includes(id);
  const concepts = [...mentions].filter(([id, constraints]) => block.types.has(id) && !isFreeResult(id, constraints));
  return [
    ...block.constraints.map((constraint) => constraintGoal(constraint, surroundings)),
    ...concepts.map(([id, constraints]) => variableGoal(id, constraints, surroundings.estimates)),
    ...block.nested.map((nested) => nestedGoal(nested, surroundings)),
  ];
}

const allBound = (ids: readonly ir.VariableId[], bound: Bound) => ids.every((id) => bound.has(id));

/** Whether the inferred types of its variable already say what the constraint says. */
function isImplied(constraint: ir.Constraint): boolean {
  if (constraint.kind === "isa") return constraint.type.kind === "label";
  if (constraint.kind === "value") return constraint.attribute.kind === "variable";
  return constraint.kind === "kind" || constraint.kind === "label" || constraint.kind === "role-name";
}

function constraintGoal(constraint: ir.Constraint, { estimates, returnsStream }: Surroundings): Goal {
  const variables = constraintVariables(constraint);
  const inputs = constraintInputs(constraint);
  const checks = isImplied(constraint) ? [] : [constraint];
  return {
    variables,
    metBy: (bound) => (constraint.kind !== "call" && allBound(variables, bound) ? checks : undefined),
    move(bound) {
      if (!allBound(inputs, bound)) return undefined;
      if (constraint.kind !== "call") return moveAlong(constraint, bound, estimates);
      return moveByCall(constraint, returnsStream(constraint.callee), bound, estimates);
    },
  };
}

function variableGoal(id: ir.VariableId, constraints: readonly ir.Constraint[], estimates: Estimates): Goal {
  const comparisons = constraints.filter(({ kind }) => kind === "compare");
  return {
    variables: [id, ...comparisons.flatMap(constraintVariables)],
    metBy: (bound) => (bound.has(id) ? [] : undefined),
    move: (bound) => moveByScan(id, comparisons, bound, estimates),
  };
}

function nestedGoal(nested: ir.Nested<ir.Block>, surroundings: Surroundings): Goal {
  const variables = [...nested.inputs, ...nested.binds];
  return {
    variables,
    metBy: () => undefined,
    move: (bound) => (allBound(nested.inputs, bound) ? moveInto(nested, bound, surroundings) : undefined),
  };
}

function moveInto(nested: ir.Nested<ir.Block>, bound: Bound, surroundings: Surroundings): Move {
  const binds = nested.binds.filter((id) => !bound.has(id));
  if (nested.kind === "or") {
    const branches = nested.branches.map((branch) => surroundings.plan(branch, bound));
    const fanOut = branches.reduce((sum, plan) => sum + plan.fanOut, 0);
    return {
      step: { kind: "or", branches, targets: binds.map((id) => surroundings.estimates.slot(id)) },
      binds,
      fanOut: binds.length > 0 ? fanOut : Math.min(fanOut, 0.9),
      work: branches.reduce((sum, plan) => sum + plan.work, 1),
      connected: branches.every((plan) => plan.steps.every((step) => step.connected)),
    };
  }
  const plan = surroundings.plan(nested.block, bound);
  const work = 1 + plan.work;
  if (nested.kind === "not") return { step: { kind: "not", plan }, binds: [], fanOut: 0.5, work, connected: true };
  return { step: { kind: "try", plan, binds }, binds, fanOut: Math.max(plan.fanOut, 1.02), work, connected: true };
}
