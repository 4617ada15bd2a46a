import type { Diagnostic, FunctionDefinition, Label } from "@typeloom/typeql";
import { declareFunction, duplicateFunction } from "../declare/declare-function.ts";
import { checkFunctionForms } from "../query/index.ts";
import { type Draft, notDefined, refuse } from "./draft.ts";

/** The text that a query was parsed from. */
export interface Source {
  readonly text: string;
  readonly file?: string;
}

/** Ends a schema query at a fault in a function's body. */
export class FunctionRefusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function defineFunctions(draft: Draft, nodes: readonly FunctionDefinition[], source: Source): void {
  const repeated = nodes.find(({ label }) => draft.catalog.functions.has(label.name));
  if (repeated) refuse(repeated.label, duplicateFunction(repeated.label.name));
  for (const node of nodes) store(draft, node, source);
  checkForms(draft, nodes);
}

export function redefineFunction(draft: Draft, node: FunctionDefinition, source: Source): void {
  requireFunction(draft, node.label);
  store(draft, node, source);
  checkForms(draft, [node]);
}

/** Its callers are not looked at until the commit. */
export function undefineFunction(draft: Draft, label: Label): void {
  requireFunction(draft, label);
  draft.change(({ functions }) => functions.delete(label.name));
}

function requireFunction(draft: Draft, label: Label): void {
  if (!draft.catalog.functions.has(label.name)) notDefined(label, "FUN1", `There is no function \`${label.name}\`.`);
}

function store(draft: Draft, node: FunctionDefinition, { text, file }: Source): void {
  draft.change(({ functions }) => functions.set(node.label.name, declareFunction(node, text, file)));
}

/** Types and recursion wait for the commit. */
function checkForms(draft: Draft, nodes: readonly FunctionDefinition[]): void {
  if (nodes.length === 0) return;
  const names = nodes.map(({ label }) => label.name);
  const error = checkFunctionForms(draft.schema, names).find(({ severity }) => severity === "error");
  if (error) throw new FunctionRefusal(error);
}
