import type { ValueType } from "@typeloom/typeql";
import { constraintVariables } from "../constraint-variables.ts";
import type { Block, Boundary, Nested, TypeSet, UntypedBlock, VariableId } from "../ir/index.ts";
import { isThingCategory } from "../lower/categories.ts";
import type { Inference } from "./inference.ts";
import { seedGraph } from "./seed.ts";
import { TypeGraph } from "./type-graph.ts";
import { NO_TYPES, union } from "./type-sets.ts";

type Types = ReadonlyMap<VariableId, TypeSet>;

/** A block whose `valueTypes` are yet to be filled in. */
export interface OpenBlock extends Block {
  readonly nested: readonly Nested<OpenBlock>[];
  readonly valueTypes: Map<VariableId, ValueType>;
}

/** A conjunction and the branches of its `or` patterns, which narrow one another. */
interface Solver {
  readonly block: UntypedBlock;
  readonly graph: TypeGraph;
  readonly own: readonly VariableId[];
  readonly choices: ReadonlyMap<Nested<UntypedBlock>, readonly Solver[]>;
  /** The graph's revision when it was last at rest. */
  settled: number;
}

/**
 * Finds the types of a block's concept variables, given those of the variables around it.
 * A `not` or a `try` is solved afterwards, since it tells nothing about what it is part of.
 */
export function inferBlock(inference: Inference, block: UntypedBlock, outer: Types, exact: boolean): OpenBlock {
  const solver = createSolver(inference, block, visibleIn(block), outer, exact);
  settle(solver);
  while (widenUnknown(inference, solver)) settle(solver);
  return finish(inference, solver, exact);
}

function visibleIn({ inputs, binds }: Boundary): VariableId[] {
  return inputs.concat(binds);
}

function createSolver(
  inference: Inference,
  block: UntypedBlock,
  around: readonly VariableId[],
  outer: Types,
  exact: boolean,
): Solver {
  const addedByTry = new Set<VariableId>();
  for (const nested of block.nested) if (nested.kind === "try") for (const id of nested.binds) addedByTry.add(id);
  const own = visibleIn(block).filter((id) => inference.categoryOf(id) !== "value" && !addedByTry.has(id));
  const isInstance = (id: VariableId) => isThingCategory(inference.categoryOf(id)) && !addedByTry.has(id);
  const strict = own.some(isInstance) || around.some(isInstance);

  const graph = new TypeGraph(inference, strict, inference.setting.keepsAbstract);
  for (const id of around) {
    const types = outer.get(id);
    if (types) graph.narrow(id, types, block);
  }
  seedGraph(inference, graph, block, exact);

  const choices = new Map<Nested<UntypedBlock>, Solver[]>();
  for (const nested of block.nested) {
    if (nested.kind !== "or") continue;
    const shared = visibleIn(nested);
    choices.set(
      nested,
      nested.branches.map((branch) => createSolver(inference, branch, shared, graph.types, exact)),
    );
  }
  return { block, graph, own, choices, settled: -1 };
}

/** A variable that an `or` shares has, in each branch, only types that it has outside, and outside, only those of some branch. */
function settle(solver: Solver): void {
  const { graph, choices } = solver;
  while (solver.settled !== graph.revision) {
    graph.propagate();
    solver.settled = graph.revision;
    for (const [choice, branches] of choices) {
      const shared = visibleIn(choice);
      for (const branch of branches) {
        for (const id of shared) {
          const types = graph.types.get(id);
          if (types) branch.graph.narrow(id, types, { span: branch.block.span, by: "the rest of the pattern" });
        }
        settle(branch);
      }
      for (const id of shared) {
        const sets = branches.flatMap((branch) => branch.graph.types.get(id) ?? []);
        if (sets.length < branches.length) continue;
        graph.narrow(id, sets.reduce(union, NO_TYPES), { span: choice.span, by: "this `or`" });
      }
    }
  }
}

/** Gives every possible type to the variables that nothing has narrowed. False when there are none. */
function widenUnknown(inference: Inference, solver: Solver): boolean {
  const { graph, block } = solver;
  const before = graph.revision;
  for (const id of solver.own) {
    if (graph.types.has(id)) continue;
    const category = inference.categoryOf(id);
    const group = category === "type" ? "any" : category === "role-type" ? "role" : "thing";
    graph.narrow(id, inference.index.all(group), { span: inference.variables[id]?.span ?? block.span });
    graph.propagate();
  }
  if (graph.revision !== before) return true;
  const branches = [...solver.choices.values()].flat();
  const widened = branches.filter((branch) => widenUnknown(inference, branch)).length > 0;
  if (widened) solver.settled = -1;
  return widened;
}

function finish(inference: Inference, { block, graph, choices }: Solver, exact: boolean): OpenBlock {
  spreadSuspicion(inference, block);
  const nested = block.nested.map((pattern): Nested<OpenBlock> => {
    if (pattern.kind === "or") {
      return { ...pattern, branches: (choices.get(pattern) ?? []).map((branch) => finish(inference, branch, exact)) };
    }
    return { ...pattern, block: inferBlock(inference, pattern.block, graph.types, exact) };
  });
  const { constraints, inputs, binds, branch, span } = block;
  return { constraints, nested, inputs, binds, branch, span, types: graph.types, valueTypes: new Map() };
}

/** A variable whose types come only from a faulty neighbour has too many, which is no fault of its own. */
function spreadSuspicion({ suspects, concepts }: Inference, { constraints }: UntypedBlock): void {
  if (suspects.size === 0) return;
  const named = new Set(
    constraints.flatMap((each) => (each.kind === "isa" && each.type.kind === "label" ? [each.thing] : [])),
  );
  for (const constraint of [...constraints, ...constraints.toReversed()]) {
    const ids = constraintVariables(constraint);
    if (!ids.some((id) => suspects.has(id))) continue;
    for (const id of ids) if (!named.has(id) && !concepts.has(id)) suspects.add(id);
  }
}
