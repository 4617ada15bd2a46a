import type { Diagnostic, FunctionDefinition } from "@typeloom/typeql";
import type { Schema } from "../../schema/schema.ts";
import { Faults } from "../faults.ts";
import { TypeIndex } from "../infer/type-index.ts";
import { memoise } from "../infer/type-sets.ts";
import { storedFunctionHazards } from "../lints/server-hazards.ts";
import { lowerFunction } from "../lower/function.ts";
import { compileLibrary, type Library, signaturesOf } from "./library.ts";

/** A stored function's key is its name. */
function storedTrees({ functions }: Schema) {
  return new Map([...functions].map(([name, { tree }]) => [name, tree]));
}

export const storedLibrary = memoise(new WeakMap<Schema, Library>(), (schema) =>
  compileLibrary({ index: TypeIndex.of(schema), trees: storedTrees(schema), keepsAbstract: true }),
);

/** Everything that TypeDB checks in a schema's functions when the schema is committed. */
export function checkFunctions(schema: Schema): Diagnostic[] {
  return [...storedLibrary(schema).own].flatMap(([name, { diagnostics }]) => inFileOf(schema, name, diagnostics));
}

/** The same, with warnings about the valid functions that TypeDB cannot run. */
export function examineFunctions(schema: Schema): Diagnostic[] {
  const index = TypeIndex.of(schema);
  return [...storedLibrary(schema).own].flatMap(([name, { diagnostics, typed }]) =>
    inFileOf(schema, name, [...diagnostics, ...storedFunctionHazards(typed, index)]),
  );
}

/** A function that a later one of its name replaces is never called, but TypeDB stores and checks it all the same. */
export function checkShadowedFunction(schema: Schema, tree: FunctionDefinition): Diagnostic[] {
  const trees = new Map([["", { ...tree, label: { ...tree.label, name: "" } }]]);
  const { own } = compileLibrary({
    index: TypeIndex.of(schema),
    trees,
    stored: storedLibrary(schema),
    keepsAbstract: true,
  });
  return [...own.values()].flatMap(({ diagnostics }) => diagnostics);
}

/** Only what TypeDB checks as soon as these functions are defined: all that needs no types. */
export function checkFunctionForms(schema: Schema, names: Iterable<string>): Diagnostic[] {
  const trees = storedTrees(schema);
  const signatures = signaturesOf(trees);
  return [...names].flatMap((name) => {
    const [tree, faults] = [trees.get(name), new Faults()];
    if (tree) lowerFunction(tree, name, signatures, faults);
    return inFileOf(schema, name, faults.diagnostics);
  });
}

function inFileOf(schema: Schema, name: string, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const file = schema.functions.get(name)?.file;
  return file === undefined ? diagnostics : diagnostics.map((diagnostic) => ({ ...diagnostic, file }));
}
