import type { Span } from "@typeloom/typeql";
import { constraintInputs, constraintVariables } from "../constraint-variables.ts";
import type { UntypedBlock, VariableId } from "../ir/index.ts";
import { listOf } from "../phrases.ts";
import { innerBlocks } from "../traverse.ts";
import type { Scope } from "./scope.ts";

interface Step {
  readonly missing: Set<VariableId>;
  readonly binds: readonly VariableId[];
  readonly span: Span;
}

/** Reports a block whose parts have no order in which each finds its inputs bound. */
export function checkOrderable(scope: Scope, block: UntypedBlock, inputs: readonly VariableId[]): void {
  const steps: Step[] = [
    ...block.constraints.map((constraint) => ({
      missing: new Set(constraintInputs(constraint)),
      binds: constraintVariables(constraint),
      span: constraint.span,
    })),
    ...block.nested.map((nested) => ({
      missing: new Set(nested.inputs),
      binds: nested.kind === "or" ? nested.binds : [],
      span: nested.span,
    })),
  ];
  const stuck = firstStuck(steps, [...inputs, ...scope.suspects]);
  if (stuck) {
    const names = [...stuck.missing].map((id) => `$${scope.get(id).name ?? "_"}`);
    const message = `This needs ${listOf(names, "and")} first, and whatever binds that depends on this in turn.`;
    scope.faults.report("circular-dependency", stuck.span, message);
    for (const step of steps) for (const id of step.missing) scope.blame(id);
  }
  for (const nested of block.nested) {
    for (const inner of innerBlocks(nested)) checkOrderable(scope, inner, nested.inputs);
  }
}

function firstStuck(steps: readonly Step[], inputs: readonly VariableId[]): Step | undefined {
  const waiting = new Map<VariableId, Step[]>();
  const bound = new Set(inputs);
  for (const step of steps) {
    if (step.missing.size === 0) for (const id of step.binds) bound.add(id);
    for (const id of step.missing) if (!waiting.get(id)?.push(step)) waiting.set(id, [step]);
  }
  // A set's iterator also visits what is added on the way.
  for (const id of bound) {
    for (const step of waiting.get(id) ?? []) {
      step.missing.delete(id);
      if (step.missing.size === 0) for (const next of step.binds) bound.add(next);
    }
  }
  return steps.find((step) => step.missing.size > 0);
}
