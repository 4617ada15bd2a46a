import { type FunctionDefinition, textOf } from "@typeloom/typeql";
import { shifted } from "../check/shift.ts";
import type { Problem } from "../rules/problem.ts";
import type { FunctionDeclaration } from "../schema/declarations.ts";
import { describe } from "./declare-struct.ts";
import { UNDESCRIBED } from "./merge.ts";

/**
 * Its signature, annotations and body are checked with the queries, by `checkFunctions`.
 * `shift` moves the spans of `node` to their places in `source`.
 */
export function declareFunction(
  node: FunctionDefinition,
  source: string,
  file: string | undefined,
  shift = 0,
): FunctionDeclaration {
  let tree: FunctionDefinition | undefined;
  return {
    name: node.label.name,
    text: textOf(source, shifted(node.span, shift)),
    // Every edit moves the functions below it, and few of their trees are then asked for.
    get tree() {
      tree ??= shifted(node, shift);
      return tree;
    },
    file,
    ...describe(UNDESCRIBED, node),
  };
}

export function duplicateFunction(name: string): Problem {
  const message = `There is already a function \`${name}\`. Only \`redefine\` can replace it.`;
  return { code: "duplicate-function", typedb: "FUN3", message };
}

/** Within one query TypeDB does not notice a second function of the same name. */
export function repeatedFunction(name: string): Problem {
  return {
    code: "shadowed-function",
    message: `This replaces an earlier function \`${name}\`, which can never be called.`,
  };
}
