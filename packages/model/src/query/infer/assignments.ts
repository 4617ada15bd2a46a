import type { Span, ValueType } from "@typeloom/typeql";
import { stronglyConnected } from "../components.ts";
import { constraintVariables, expressionVariables } from "../constraint-variables.ts";
import type { ConstraintOf, VariableId, VariableType } from "../ir/index.ts";
import { CONCEPT_FUNCTIONS } from "../lower/signatures.ts";
import { listOf } from "../phrases.ts";
import { blocksIn, innerBlocks } from "../traverse.ts";
import type { OpenBlock } from "./block.ts";
import type { Inference, TypedSignature } from "./inference.ts";
import { expressionType } from "./value-types.ts";

interface Assignment {
  readonly block: OpenBlock;
  readonly constraint: ConstraintOf<"assign">;
}
type Assignments = Map<VariableId, Assignment[]>;

/** Finds the value type of everything that a stage assigns, and records in each block those that it uses. */
export function inferValues(inference: Inference, root: OpenBlock): void {
  const blocks = blocksIn(root);
  const calls = blocks.flatMap((block) => block.constraints.filter((constraint) => constraint.kind === "call"));
  for (const call of calls) typeResults(inference, call);
  typeAssignments(inference, collectAssignments(inference, root));
  for (const call of calls) checkArguments(inference, call);
  if (inference.values.size === 0) return;
  for (const block of blocks) {
    for (const constraint of block.constraints) {
      for (const id of constraintVariables(constraint)) {
        const valueType = inference.values.get(id);
        if (valueType) block.valueTypes.set(id, valueType);
      }
    }
  }
}

const STRING: VariableType = { kind: "value", valueType: "string" };

function signatureOf({ setting }: Inference, { callee }: ConstraintOf<"call">): TypedSignature | undefined {
  if (callee.kind === "function") return setting.signatureOf(callee.key);
  const signature = CONCEPT_FUNCTIONS.get(callee.name);
  return (
    signature && {
      parameters: signature.parameters.map((category) => (category === "value" ? STRING : undefined)),
      results: signature.results.map(() => STRING),
    }
  );
}

function typeResults(inference: Inference, call: ConstraintOf<"call">): void {
  const results = signatureOf(inference, call)?.results;
  for (const [position, id] of call.targets.entries()) {
    const type = results?.[position];
    if (type?.kind !== "value") continue;
    if (inference.values.has(id)) reportAssignedByCall(inference, id, call.span);
    inference.values.set(id, type.valueType);
  }
}

function reportAssignedByCall(inference: Inference, id: VariableId, span: Span): void {
  const rule = "TypeDB lets a call assign a value only if nothing else does, even in another branch.";
  const advice = "Call into a variable of its own, and copy that with `let`.";
  inference.complain([id], "assigned-twice", span, `${inference.name(id)} is assigned twice. ${rule} ${advice}`);
}

/** A variable may be assigned once, or once in each branch of one `or`. */
function collectAssignments(inference: Inference, block: OpenBlock): Assignments {
  const found: Assignments = new Map();
  const add = (id: VariableId, assignments: Assignment[]) => {
    const span = assignments[0]?.constraint.span ?? block.span;
    const message = `${inference.name(id)} is assigned twice. Use \`==\` to compare it with a second value.`;
    if (found.has(id)) inference.complain([id], "assigned-twice", span, message);
    else found.set(id, assignments);
  };
  for (const constraint of block.constraints) {
    if (constraint.kind === "assign") add(constraint.target, [{ block, constraint }]);
  }
  for (const nested of block.nested) {
    const merged: Assignments = new Map();
    for (const inner of innerBlocks(nested)) {
      for (const [id, list] of collectAssignments(inference, inner)) {
        const earlier = merged.get(id);
        if (earlier) for (const assignment of list) earlier.push(assignment);
        else merged.set(id, list);
      }
    }
    for (const [id, list] of merged) add(id, list);
  }
  return found;
}

function typeAssignments(inference: Inference, assignments: Assignments): void {
  const needs = (id: VariableId) =>
    (assignments.get(id) ?? [])
      .flatMap(({ constraint }) => expressionVariables(constraint.expression))
      .filter((needed) => assignments.has(needed));
  for (const { members, cyclic } of stronglyConnected(assignments.keys(), needs)) {
    for (const id of members) {
      const list = assignments.get(id) ?? [];
      const span = list.at(-1)?.constraint.span;
      if (!span) continue;
      if (inference.values.has(id)) reportAssignedByCall(inference, id, span);
      if (cyclic) inference.complain(members, "circular-assignment", span, `${inference.name(id)} depends on itself.`);
      const valueType = cyclic ? undefined : agreedType(inference, id, list, span);
      if (valueType) inference.values.set(id, valueType);
      else inference.suspects.add(id);
    }
  }
}

function agreedType(inference: Inference, id: VariableId, list: Assignment[], span: Span): ValueType | undefined {
  const types = list.map(({ block, constraint }) => expressionType(inference, constraint.expression, block.types));
  const distinct = new Set(types.filter((type) => type !== undefined));
  if (distinct.size <= 1) return types[0];
  const message = `${inference.name(id)} is assigned ${listOf(distinct, "and")} values. Every branch must give one value type.`;
  inference.complain([id], "conflicting-value-types", span, message);
  return undefined;
}

function checkArguments(inference: Inference, call: ConstraintOf<"call">): void {
  const parameters = signatureOf(inference, call)?.parameters;
  for (const [position, id] of call.arguments.entries()) {
    const [expected, actual] = [parameters?.[position], inference.values.get(id)];
    if (expected?.kind !== "value" || actual === expected.valueType) continue;
    const place = `Argument ${position + 1} of \`${call.callee.name}\``;
    const message = `${place} must be \`${expected.valueType}\`, not \`${actual}\`. TypeDB converts no arguments.`;
    inference.complain([id], "argument-type", call.span, message);
  }
}
