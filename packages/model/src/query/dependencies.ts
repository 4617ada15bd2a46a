import { type Query, type SyntaxNode, walk } from "@typeloom/typeql";
import type { Schema } from "../schema/schema.ts";
import { storedLibrary } from "./functions/stored.ts";
import type { Pipeline, TypedQuery } from "./ir/index.ts";
import { blocksOf, pipelinesOf } from "./traverse.ts";

/** The parts of a schema that can change what a query means, in alphabetical order. */
export interface Dependencies {
  /** Types and roles that it names, and those that its variables may have, also inside the functions it reaches. */
  readonly types: readonly string[];
  /** The stored functions that it reaches. */
  readonly functions: readonly string[];
}

/** A label directly under one of these names a role or a function. */
const NAME_NO_TYPE = new Set<SyntaxNode["kind"] | undefined>([
  "role-player",
  "relates-constraint",
  "plays-constraint",
  "function-definition",
]);

/** The types that the variables of one stored function may have, whether or not it names them. */
export function typesInFunction(schema: Schema, name: string): Set<string> {
  const typed = storedLibrary(schema).own.get(name)?.typed;
  const sets = typed ? [...blocksOf(typed)].flatMap((block) => [...block.types.values()]) : [];
  return new Set(sets.flatMap((set) => [...set]));
}

export function dependenciesOf(schema: Schema, queries: readonly (readonly [Query, TypedQuery])[]): Dependencies {
  const types = new Set<string>();
  const functions = new Set<string>();
  const addNamed = (root: SyntaxNode) =>
    walk(root, (node, parent) => {
      if (node.kind === "scoped-label") types.add(`${node.scope.name}:${node.role.name}`);
      else if (node.kind === "label" && !NAME_NO_TYPE.has(parent?.kind)) types.add(node.name);
    });
  const inferred = new Set<Iterable<string>>();
  const addInferred = (pipeline: Pipeline) => {
    for (const block of blocksOf(pipeline)) for (const set of block.types.values()) inferred.add(set);
  };

  for (const [tree, query] of queries) {
    addNamed(tree);
    pipelinesOf(query).forEach(addInferred);
    for (const [key, typed] of query.functions) {
      const stored = schema.functions.get(key);
      if (!stored || functions.has(key)) continue;
      functions.add(key);
      addNamed(stored.tree);
      addInferred(typed);
    }
  }
  for (const set of inferred) for (const label of set) types.add(label);
  const known = [...types].filter((label) => schema.types.has(label) || schema.roles.has(label));
  return { types: known.sort(), functions: [...functions].sort() };
}
