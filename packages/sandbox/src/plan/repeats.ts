import type { ir } from "@typeloom/model";
import type { Bound, Plan } from "./plan.ts";

/**
 * The variables on which two answers of a `match` must differ, or nothing when the plan cannot give
 * two that agree on them. In a query these are the stage's outputs, so its answers are a set.
 */
export function distinctInQuery(plan: Plan, added: readonly ir.VariableId[]): readonly ir.VariableId[] | undefined {
  return mayRepeat(plan, new Set(added), true) ? added : undefined;
}

/**
 * In a function TypeDB gives an answer for each way to bind the anonymous variables too, and for each
 * repeat that a call returns. Only an unnamed role that nothing else refers to makes no difference.
 */
export function distinctInFunction(
  plan: Plan,
  variables: readonly ir.Variable[],
): readonly ir.VariableId[] | undefined {
  const steps = stepsOf(plan);
  const checks = steps.flatMap((step) => step.checks);
  const compared = checks.flatMap((check) => (check.kind === "distinct-links" ? check.links : []));
  const isLoneRole = (id: ir.VariableId) =>
    variables[id]?.category === "role-type" && !variables[id].name && !compared.some(({ role }) => role === id);
  const kept = steps.flatMap(({ binds }) => binds).filter((id) => !isLoneRole(id));
  return mayRepeat(plan, new Set(kept), false) ? kept : undefined;
}

function stepsOf(plan: Plan): Plan["steps"] {
  return plan.steps.flatMap((planned) => (planned.step.kind === "try" ? stepsOf(planned.step.plan) : planned));
}

function mayRepeat(plan: Plan, kept: Bound, byCalls: boolean): boolean {
  return stepsOf(plan).some(({ step, binds }) => {
    const dropped = binds.filter((id) => !kept.has(id));
    switch (step.kind) {
      case "or":
        return true;
      case "call":
        return byCalls;
      case "assign":
      case "copy":
      case "find-iid":
        return false;
      case "players":
      case "relations":
        return dropped.some((id) => id !== step.role.id || step.role.types.list.length > 1);
      case "roles":
      case "scan-types":
        return dropped.length > 0 && step.target.types.list.length > 1;
      default:
        return dropped.length > 0;
    }
  });
}
