import { type Diagnostic, replaceFix } from "@typeloom/typeql";
import { constraintInputs, constraintVariables } from "../constraint-variables.ts";
import type { Block, Constraint, Nested, Pipeline, VariableId } from "../ir/index.ts";
import { blocksIn, innerBlocks } from "../traverse.ts";
import { crash } from "./lint.ts";

type Choice = Extract<Nested<Block>, { kind: "or" }>;

/**
 * When an `or` binds a variable that neither the answer nor any pattern beside the `or` needs, TypeDB gives the
 * variable no place in the row, and crashes when a branch goes on to read it. That can only happen inside a `not`
 * or inside another `or`, since every other variable is part of the answer.
 */
export function* discardedVariableHazards({ variables }: Pipeline, root: Block): Iterable<Diagnostic> {
  for (const nested of blocksIn(root).flatMap((block) => block.nested)) {
    const shared = new Set([...nested.inputs, ...nested.binds]);
    for (const block of innerBlocks(nested)) {
      for (const choice of block.nested.filter((pattern) => pattern.kind === "or")) {
        for (const id of choice.binds) {
          const variable = variables[id];
          if (!variable || shared.has(id) || countUses(block, id) > 1 || !isReadAgain(choice, id)) continue;
          const name = `$${variable.name}`;
          const use = `${name} ${variable.category === "value" ? "==" : "is"} ${name};`;
          const cause = `Only the branches of this \`or\` use \`${name}\`, and TypeDB crashes when one reads it again.`;
          const at = { start: choice.span.start, end: choice.span.start };
          const message = `${cause} Give it another name in each branch, or put \`${use}\` beside the \`or\`.`;
          const hazard = crash(choice.span, message, replaceFix(`Add \`${use}\``, at, `${use} `));
          yield isNeededAsInput(choice, id) ? hazard : { ...hazard, severity: "warning" };
        }
      }
    }
  }
}

function countUses(block: Block, id: VariableId): number {
  const direct = stepsOf(block).filter((constraint) => constraintVariables(constraint).includes(id));
  return direct.length + block.nested.filter(({ inputs, binds }) => inputs.includes(id) || binds.includes(id)).length;
}

/** TypeDB tests that the links of a tuple differ only where two of them could have one role. */
function stepsOf({ constraints, types }: Block): Constraint[] {
  return constraints.filter((constraint) => {
    if (constraint.kind !== "distinct-links") return true;
    const roles = constraint.links.flatMap(({ role }) => [...(types.get(role) ?? [])]);
    return new Set(roles).size < roles.length;
  });
}

function isReadAgain({ branches }: Choice, id: VariableId): boolean {
  return branches.flatMap((branch) => blocksIn(branch)).some((block) => countUses(block, id) > 1);
}

/** Otherwise the crash hangs on the plan, which may find the variable in one step that joins its statements. */
function isNeededAsInput({ branches }: Choice, id: VariableId): boolean {
  const needs = (each: Constraint) => each.kind !== "distinct-links" && constraintInputs(each).includes(id);
  const blocks = branches.flatMap((branch) => blocksIn(branch));
  return blocks.some(({ inputs, constraints }) => inputs.includes(id) || constraints.some(needs));
}
