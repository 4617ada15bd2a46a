import type { Constraint, Expression, TypeTerm, ValueTerm, VariableId } from "./ir/index.ts";

/** Every variable that a constraint mentions. One may appear twice. */
export function constraintVariables(constraint: Constraint): readonly VariableId[] {
  switch (constraint.kind) {
    case "isa":
      return constraint.type.kind === "label" ? [constraint.thing] : [constraint.thing, constraint.type.id];
    case "has":
      return [constraint.owner, constraint.attribute];
    case "links":
      return [constraint.relation, constraint.player, constraint.role];
    case "distinct-links":
      return constraint.links.map((link) => link.player).concat(constraint.links.map((link) => link.role));
    case "iid":
      return [constraint.thing];
    case "is":
      return [constraint.left, constraint.right];
    case "compare":
      return variablesAmong(constraint.left, constraint.right);
    case "assign":
      return [constraint.target, ...expressionVariables(constraint.expression)];
    case "call":
      return [...constraint.targets, ...constraint.arguments];
    case "sub":
      return variablesAmong(constraint.subtype, constraint.supertype);
    case "owns":
      return variablesAmong(constraint.owner, constraint.attribute);
    case "relates":
      return variablesAmong(constraint.relation, constraint.role);
    case "plays":
      return variablesAmong(constraint.player, constraint.role);
    case "kind":
    case "label":
      return [constraint.type];
    case "role-name":
      return [constraint.role];
    case "value":
      return variablesAmong(constraint.attribute);
  }
}

const NONE: readonly VariableId[] = [];

/** The variables that something else must bind before the constraint can run. */
export function constraintInputs(constraint: Constraint): readonly VariableId[] {
  switch (constraint.kind) {
    case "compare":
    case "distinct-links":
      return constraintVariables(constraint);
    case "assign":
      return expressionVariables(constraint.expression);
    case "call":
      return constraint.arguments;
    default:
      return NONE;
  }
}

/** From left to right, with repeats. */
export function expressionVariables(expression: Expression, found: VariableId[] = []): VariableId[] {
  if (expression.kind === "variable") found.push(expression.id);
  for (const operand of operandsOf(expression)) expressionVariables(operand, found);
  return found;
}

export function operandsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "operation") return [expression.left, expression.right];
  return expression.kind === "function" ? expression.arguments : [];
}

function variablesAmong(first: TypeTerm | ValueTerm, second?: TypeTerm | ValueTerm): readonly VariableId[] {
  if (second?.kind !== "variable") return first.kind === "variable" ? [first.id] : NONE;
  return first.kind === "variable" ? [first.id, second.id] : [second.id];
}
