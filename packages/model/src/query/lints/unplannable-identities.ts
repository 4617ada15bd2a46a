import type { Diagnostic } from "@typeloom/typeql";
import { constraintInputs, constraintVariables } from "../constraint-variables.ts";
import type { Block, Constraint, Nested, VariableId } from "../ir/index.ts";
import { blocksIn, innerBlocks } from "../traverse.ts";

type Known = ReadonlySet<VariableId>;

/**
 * TypeDB's planner needs one side of an `is` to be bound already. It tries an `or` as soon as that has its inputs,
 * before the statements beside it, and gives up on the whole query if some branch has no plan at that point.
 * `earlier` are the variables of the stages before.
 */
export function* unplannableIdentities(block: Block, earlier: Known, known = earlier): Iterable<Diagnostic> {
  const bound = block.constraints.some(isIdentity) ? boundIn(block, known) : known;
  const stuck = block.constraints.find((each) => each.kind === "is" && !bound.has(each.left) && !bound.has(each.right));
  if (stuck) {
    const where = block.branch === undefined ? "" : " in this block, or by an earlier `match`";
    const message = `TypeDB cannot plan this \`is\`. One side must be bound by another statement${where}.`;
    yield { code: "unplannable-pattern", severity: "error", message, span: stuck.span };
  }
  for (const nested of block.nested) {
    if (!innerBlocks(nested).some(holdsIdentity)) continue;
    const around =
      nested.kind === "or" ? [...known, ...boundWithInputs(block, nested)] : [...earlier, ...nested.inputs];
    for (const inner of innerBlocks(nested)) yield* unplannableIdentities(inner, earlier, new Set(around));
  }
}

function isIdentity({ kind }: Constraint): boolean {
  return kind === "is";
}

function holdsIdentity(block: Block): boolean {
  return blocksIn(block).some(({ constraints }) => constraints.some(isIdentity));
}

/** An order in which each statement has its inputs is known to exist, so only `is` needs following. */
function boundIn({ constraints, nested }: Block, known: Known): Set<VariableId> {
  const byStatements = constraints.flatMap((constraint) => {
    const inputs = new Set(constraintInputs(constraint));
    return isIdentity(constraint) ? [] : constraintVariables(constraint).filter((id) => !inputs.has(id));
  });
  const byChoices = nested.flatMap(({ kind, binds }) => (kind === "or" ? binds : []));
  return connectedTo(
    [...known, ...byStatements, ...byChoices],
    constraints.filter(isIdentity).map(constraintVariables),
  );
}

/** The inputs of an `or`, and all that may have been bound on the way to them. */
function boundWithInputs({ constraints, nested }: Block, choice: Nested<Block>): Set<VariableId> {
  const others = nested.filter((other) => other !== choice).map(({ inputs, binds }) => [...inputs, ...binds]);
  return connectedTo(choice.inputs, [...constraints.map(constraintVariables), ...others]);
}

/** `start`, and all that a chain of groups leads to from there. */
function connectedTo(start: readonly VariableId[], groups: readonly (readonly VariableId[])[]): Set<VariableId> {
  const groupsOf = new Map<VariableId, (readonly VariableId[])[]>();
  for (const group of groups) for (const id of group) if (!groupsOf.get(id)?.push(group)) groupsOf.set(id, [group]);
  const reached = new Set(start);
  for (const id of reached) for (const group of groupsOf.get(id) ?? []) for (const next of group) reached.add(next);
  return reached;
}
