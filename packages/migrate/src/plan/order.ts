import { distinct } from "../collections.ts";
import type { Operation } from "./operation.ts";
import { PHASES, positionOf } from "./phases.ts";
import type { Plan, Step } from "./plan.ts";
import { printDefinitions } from "./print-definitions.ts";

export type OrderedSteps = Pick<Plan, "steps" | "dataStepsAt">;

const isBeforeDataSteps = ({ phase }: Operation) => positionOf(phase) < positionOf("custom");

/**
 * TypeDB carries out a query's statements in an order of its own. For `define` that order agrees with the
 * phases, for `undefine` it does not, and a `redefine` takes one statement.
 */
function shareQuery(first: Operation, second: Operation): boolean {
  if (first.verb !== second.verb) return false;
  if (first.verb === "define") return isBeforeDataSteps(first) === isBeforeDataSteps(second);
  return first.verb === "undefine" && first.phase === second.phase;
}

function stepOf(batch: readonly [Operation, ...Operation[]]): Step {
  const [first] = batch;
  if (first.verb === "run") return first.step;
  const creates = batch.some(({ phase }) => phase === "create");
  const phases = batch.map(({ phase }) => phase).filter((phase) => !(creates && phase === "attach"));
  const description = distinct(phases.map((phase) => PHASES[phase])).join(" ");
  if (first.verb === "define") {
    const pieces = batch.toSorted((a, b) => a.rank - b.rank).flatMap((each) => ("piece" in each ? each.piece : []));
    return { kind: "schema", description, query: printDefinitions(pieces) };
  }
  const statements = distinct(batch.flatMap((each) => ("statement" in each ? `${each.statement};` : [])));
  return { kind: "schema", description, query: [first.verb, ...statements].join(statements.length > 1 ? "\n  " : " ") };
}

/** Sorts the operations, and joins neighbours into as few queries as TypeDB allows. */
export function orderOperations(operations: readonly Operation[]): OrderedSteps {
  const batches: [Operation, ...Operation[]][] = [];
  for (const operation of operations.toSorted((a, b) => positionOf(a.phase) - positionOf(b.phase) || a.rank - b.rank)) {
    const open = batches.at(-1);
    if (open && shareQuery(open[0], operation)) open.push(operation);
    else batches.push([operation]);
  }
  return { steps: batches.map(stepOf), dataStepsAt: batches.filter(([first]) => isBeforeDataSteps(first)).length };
}
