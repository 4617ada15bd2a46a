import { distinct, flatMap, groupBy } from "../collections.ts";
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

function describe(batch: readonly Operation[]): string {
  const phases = new Set(batch.map(({ phase }) => phase));
  if (phases.has("create")) phases.delete("attach");
  return distinct(Array.from(phases, (phase) => PHASES[phase])).join(" ");
}

function stepOf(batch: readonly [Operation, ...Operation[]]): Step {
  const [first] = batch;
  if (first.verb === "run") return first.step;
  if (first.verb === "define") {
    const ranked = batch.toSorted((a, b) => a.rank - b.rank);
    const pieces = flatMap(ranked, (each) => ("piece" in each ? [each.piece] : []));
    return { kind: "schema", description: describe(batch), query: printDefinitions(pieces) };
  }
  const description = PHASES[first.phase];
  if (batch.length === 1) return { kind: "schema", description, query: `${first.verb} ${first.statement};` };
  const statements = distinct(flatMap(batch, (each) => ("statement" in each ? [`${each.statement};`] : [])));
  return { kind: "schema", description, query: [first.verb, ...statements].join(statements.length > 1 ? "\n  " : " ") };
}

/** Sorts the operations, and joins neighbours into as few queries as TypeDB allows. */
export function orderOperations(operations: readonly Operation[]): OrderedSteps {
  const batches: [Operation, ...Operation[]][] = [];
  const phases = [...groupBy(operations, ({ phase }) => phase)].sort(([a], [b]) => positionOf(a) - positionOf(b));
  for (const operation of flatMap(phases, ([, ofPhase]) => ofPhase.sort((a, b) => a.rank - b.rank))) {
    const open = batches.at(-1);
    if (open && shareQuery(open[0], operation)) open.push(operation);
    else batches.push([operation]);
  }
  return { steps: batches.map(stepOf), dataStepsAt: batches.filter(([first]) => isBeforeDataSteps(first)).length };
}
