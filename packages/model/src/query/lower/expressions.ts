import type * as syntax from "@typeloom/typeql";
import { literalValue, type Span, type Value } from "@typeloom/typeql";
import type { Expression, ValueFunction, ValueTerm, VariableId } from "../ir/index.ts";
import { count, nameOf } from "../phrases.ts";
import { type DraftBlock, labelTerm } from "./draft-block.ts";
import type { Scope } from "./scope.ts";
import { CONCEPT_FUNCTIONS, type Signature } from "./signatures.ts";

export const VALUE_FUNCTION_ARITY: Readonly<Record<ValueFunction, number>> = {
  abs: 1,
  ceil: 1,
  floor: 1,
  round: 1,
  len: 1,
  max: 2,
  min: 2,
};

function isValueFunction(name: string): name is ValueFunction {
  return Object.hasOwn(VALUE_FUNCTION_ARITY, name);
}

/** The grammar knows these by name, and they can only be part of an expression. */
export function isKeywordFunction(name: string): boolean {
  return isValueFunction(name) || name === "iid" || name === "label";
}

/** One side of a comparison. Anything but a literal or a variable is assigned to a variable of its own. */
export function lowerOperand(block: DraftBlock, node: syntax.Expression): ValueTerm {
  if (node.kind === "variable") return { kind: "variable", id: block.scope.mention(node) };
  if (node.kind === "literal") {
    const value = lowerLiteral(block.scope, node);
    return value ? { kind: "constant", value } : placeholder(block, node.span);
  }
  if (block.stage.writes) {
    const message = "A write stage takes no expressions. Compute the value with `let` in a `match` before it.";
    block.scope.faults.report("expression-in-write", node.span, message);
    return placeholder(block, node.span);
  }
  const expression = lowerExpression(block, node);
  const target = block.anonymous(node.span);
  block.add({ kind: "assign", target, expression, span: node.span });
  return { kind: "variable", id: target };
}

export function lowerLiteral(scope: Scope, literal: syntax.Literal): Value | undefined {
  const { value, error } = literalValue(literal);
  if (error !== undefined) scope.faults.report("invalid-value", literal.span, error);
  return value;
}

export function lowerExpression(block: DraftBlock, node: syntax.Expression): Expression {
  const { span } = node;
  switch (node.kind) {
    case "parenthesised":
      return lowerExpression(block, node.inner);
    case "variable":
    case "literal":
      return { ...lowerOperand(block, node), span };
    case "label":
    case "scoped-label":
      return { kind: "variable", id: lowerArgument(block, node), span };
    case "operation": {
      const left = lowerExpression(block, node.left);
      return { kind: "operation", operator: node.operator, left, right: lowerExpression(block, node.right), span };
    }
    case "call":
      return lowerInlineCall(block, node);
    case "list":
    case "list-index":
    case "list-range":
    case "struct":
      block.unsupported(span, node.kind === "struct" ? "struct values" : "lists");
      return placeholder(block, span);
  }
}

function lowerInlineCall(block: DraftBlock, call: syntax.Call): Expression {
  const { label, span } = call;
  if (!isValueFunction(label.name)) {
    const id = block.anonymous(label.span);
    lowerCall(block, call, [id], [], span);
    return { kind: "variable", id, span };
  }
  const operands = call.arguments.map((argument) => lowerExpression(block, argument));
  const arity = VALUE_FUNCTION_ARITY[label.name];
  if (operands.length === arity) return { kind: "function", name: label.name, arguments: operands, span };
  block.scope.faults.report("builtin-argument-count", span, wrongArgumentCount(call, arity));
  return placeholder(block, span);
}

export function findSignature(scope: Scope, { name, span }: syntax.Label): Signature | undefined {
  const signature = CONCEPT_FUNCTIONS.get(name) ?? scope.signatures.get(name);
  if (signature) return signature;
  const known = [...scope.signatures.keys(), ...Object.keys(VALUE_FUNCTION_ARITY), ...CONCEPT_FUNCTIONS.keys()];
  scope.faults.reportUnknown("unknown-function", span, `There is no function \`${name}\`.`, name, known);
  return undefined;
}

export function lowerCall(
  block: DraftBlock,
  call: syntax.Call,
  targets: readonly VariableId[],
  optionalTargets: readonly VariableId[],
  span: Span,
): void {
  const { scope } = block;
  const passed = call.arguments.map((argument) => lowerArgument(block, argument));
  const signature = findSignature(scope, call.label);
  if (!signature || !fitsSignature(scope, call, targets.length, signature)) {
    for (const id of [...targets, ...passed]) scope.blame(id);
    return;
  }
  block.add({ kind: "call", callee: signature.callee, arguments: passed, targets, optionalTargets, span });
  for (const [index, id] of targets.entries()) scope.useAs(id, signature.results[index] ?? "value", span);
  for (const id of optionalTargets) scope.makeOptional(id);
  for (const [index, id] of passed.entries()) {
    scope.useAs(id, signature.parameters[index] ?? "value", call.arguments[index]?.span ?? span);
  }
}

function fitsSignature(scope: Scope, call: syntax.Call, targets: number, { parameters, results }: Signature): boolean {
  if (call.arguments.length !== parameters.length) {
    scope.faults.report("argument-count", call.span, wrongArgumentCount(call, parameters.length));
  }
  if (targets !== results.length) {
    const message = `\`${call.label.name}\` returns ${count(results.length, "result")}, but is used here for ${targets}.`;
    scope.faults.report("result-count", call.span, message);
  }
  return call.arguments.length === parameters.length && targets === results.length;
}

function wrongArgumentCount(call: syntax.Call, expected: number): string {
  return `\`${call.label.name}\` takes ${count(expected, "argument")}, but is given ${call.arguments.length}.`;
}

function lowerArgument(block: DraftBlock, node: syntax.Expression): VariableId {
  if (node.kind === "variable") return block.scope.mention(node);
  const { span } = node;
  const id = block.anonymous(span);
  if (node.kind === "label" || node.kind === "scoped-label") {
    block.add({ kind: "label", type: id, label: labelTerm(block.scope, node), span });
  } else block.add({ kind: "assign", target: id, expression: lowerExpression(block, node), span });
  return id;
}

export function lowerLet(block: DraftBlock, { kind, variables, value, span }: syntax.LetStatement): void {
  const { scope } = block;
  const targets = variables.map((variable) => lowerTarget(block, variable));
  if (value.kind === "call" && !isKeywordFunction(value.label.name)) {
    const optionalTargets = targets.filter((_, index) => variables[index]?.optional);
    lowerCall(block, value, targets, optionalTargets, value.span);
    return;
  }
  const [target] = targets;
  if (kind === "let-statement" && target !== undefined && targets.length === 1) {
    block.add({ kind: "assign", target, expression: lowerExpression(block, value), span });
    return;
  }
  for (const id of targets) scope.blame(id);
  if (kind === "let-statement") {
    scope.faults.report("result-count", span, `An expression has one result, but is used here for ${targets.length}.`);
  } else if (value.kind === "call") {
    scope.faults.report(
      "result-count",
      span,
      `\`${value.label.name}\` returns one value. Use \`=\` in place of \`in\`.`,
    );
  } else block.unsupported(value.span, "lists");
}

function lowerTarget({ scope, stage }: DraftBlock, variable: syntax.Variable): VariableId {
  const id = scope.mention(variable);
  if (id >= stage.firstOwnVariable) return id;
  const message = `${nameOf(variable)} is bound before this stage, so it cannot be assigned. Use \`==\` to compare it.`;
  scope.faults.report("assigns-input", variable.span, message);
  scope.blame(id);
  return id;
}

/** Stands for a value whose fault has been reported. */
function placeholder({ scope }: DraftBlock, span: Span): Expression & ValueTerm {
  const id = scope.declare(undefined, span, "value");
  scope.blame(id);
  return { kind: "variable", id, span };
}
