import type { ir } from "@typeloom/model";
import { remember } from "../runtime/maps.ts";
import type { Stream } from "../runtime/stream.ts";
import { callBuiltin } from "./builtins.ts";
import type { Execution } from "./execution.ts";
import { runBody } from "./pipeline.ts";
import { keyOf, newRow, type Tuple } from "./row.ts";
import { Tables } from "./tabling.ts";

/** Calls functions for one query. Recursive ones are tabled, and the rest run afresh each time. */
export class Calls {
  private readonly groups = new Map<string, Tables>();
  private readonly linear = new Map<ir.TypedFunction, boolean>();

  call(callee: ir.Callee, args: Tuple, execution: Execution): Stream<Tuple> {
    if (callee.kind === "builtin") return callBuiltin(callee.name, args, execution.catalog);
    const target = execution.functions.get(callee.key);
    if (!target) throw new Error(`The query does not carry the function '${callee.name}'.`);
    const evaluate = () => {
      const row = newRow(target.variables.length);
      for (const [position, id] of target.inputs.entries()) row.slots[id] = args[position];
      return runBody(target, row, execution);
    };
    if (target.recursionGroup.length === 0) return evaluate();

    const group = target.recursionGroup.toSorted().join();
    const tables = remember(this.groups, group, () => new Tables(execution.budget));
    const linear = remember(this.linear, target, () => isLinear(target));
    return tables.answers({ key: `${target.key} ${keyOf(args, [...args.keys()])}`, linear, evaluate });
  }
}

/** Whether each answer rests on at most one recursive result, and on no other answer. */
function isLinear({ stages, returns, recursionGroup }: ir.TypedFunction): boolean {
  const sum = (counts: readonly number[]) => counts.reduce((a, b) => a + b, 0);
  const isRecursive = (constraint: ir.Constraint) =>
    constraint.kind === "call" &&
    constraint.callee.kind === "function" &&
    recursionGroup.includes(constraint.callee.key);
  const inNested = (nested: ir.Nested<ir.Block>) =>
    nested.kind === "or" ? Math.max(...nested.branches.map(inBlock)) : 2 * inBlock(nested.block);
  const inBlock = (block: ir.Block): number =>
    block.constraints.filter(isRecursive).length + sum(block.nested.map(inNested));
  const rowByRow = stages.every(({ kind }) => ["match", "select", "require", "distinct"].includes(kind));
  const calls = sum(stages.map((stage) => (stage.kind === "match" ? inBlock(stage.block) : 0)));
  return returns.kind === "stream" && rowByRow && calls <= 1;
}
