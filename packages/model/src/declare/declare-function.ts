import { type FunctionDefinition, textOf } from "@typeloom/typeql";
import type { Problem } from "../rules/problem.ts";
import type { FunctionDeclaration } from "../schema/declarations.ts";
import { describe } from "./declare-struct.ts";
import { UNDESCRIBED } from "./merge.ts";

/** Its signature, annotations and body are checked with the queries, by `checkFunctions`. */
export function declareFunction(
  tree: FunctionDefinition,
  source: string,
  file: string | undefined,
): FunctionDeclaration {
  return { name: tree.label.name, text: textOf(source, tree.span), tree, file, ...describe(UNDESCRIBED, tree) };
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
