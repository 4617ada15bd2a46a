import type { Diagnostic } from "@typeloom/typeql";
import { constraintInputs, constraintVariables } from "../constraint-variables.ts";
import type { Block, Nested, VariableId } from "../ir/index.ts";
import { innerBlocks } from "../traverse.ts";

type Known = ReadonlySet<VariableId>;

/**
 * TypeDB's planner needs one side of an `is` to be bound already. It tries an `or` as soon as that has its inputs,
 * before the statements beside it, and gives up on the whole query if some branch has no plan at that point.
 * `earlier` are the variables of the stages before.
 */
export function* unplannableIdentities(block: Block, earlier: Known, known = earlier): Iterable<Diagnostic> {
  const bound = boundIn(block, known);
  const stuck = block.constraints.find((each) => each.kind === "is" && !bound.has(each.left) && !bound.has(each.right));
  if (stuck) {
    const where = block.branch === undefined ? "" : " in this block, or by an earlier `match`";
    const message = `TypeDB cannot plan this \`is\`. One side must be bound by another statement${where}.`;
    yield { code: "unplannable-pattern", severity: "error", message, span: stuck.span };
  }
  for (const nested of block.nested) {
    const around =
      nested.kind === "or" ? [...known, ...boundWithInputs(block, nested)] : [...earlier, ...nested.inputs];
    for (const inner of innerBlocks(nested)) yield* unplannableIdentities(inner, earlier, new Set(around));
  }
}

function boundIn({ constraints, nested }: Block, known: Known): Set<VariableId> {
  const bound = new Set(known);
  for (let size = -1; size !== bound.size; ) {
    size = bound.size;
    for (const constraint of constraints) {
      const variables = constraintVariables(constraint);
      const isReady =
        constraint.kind === "is"
          ? variables.some((id) => bound.has(id))
          : constraintInputs(constraint).every((id) => bound.has(id));
      if (isReady) for (const id of variables) bound.add(id);
    }
    for (const { kind, inputs, binds } of nested) {
      if (kind === "or" && inputs.every((id) => bound.has(id))) for (const id of binds) bound.add(id);
    }
  }
  return bound;
}

/** The inputs of an `or`, and all that may have been bound on the way to them. */
function boundWithInputs({ constraints, nested }: Block, choice: Nested<Block>): Set<VariableId> {
  const others = nested.filter((other) => other !== choice).map(({ inputs, binds }) => [...inputs, ...binds]);
  const groups = [...constraints.map(constraintVariables), ...others];
  const reached = new Set(choice.inputs);
  for (const id of reached)
    for (const group of groups) if (group.includes(id)) for (const next of group) reached.add(next);
  return reached;
}
