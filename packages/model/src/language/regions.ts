import type { Query, Span } from "@typeloom/typeql";
import { analyseQuery } from "../query/compile.ts";
import { compileLibrary } from "../query/functions/library.ts";
import { storedLibrary } from "../query/functions/stored.ts";
import type { Region } from "../query/infer/inference.ts";
import { TypeIndex } from "../query/infer/type-index.ts";
import type { Variable, VariableType } from "../query/ir/index.ts";
import type { Schema } from "../schema/schema.ts";

/** What inference knows throughout a data query, or in the functions of a schema query, whatever their errors. */
export function regionsOf(schema: Schema, query: Query): Region[] {
  const regions: Region[] = [];
  if (query.kind === "pipeline") analyseQuery(schema, query, regions);
  else {
    const functions = [...query.definitions].filter((definition) => definition.kind === "function-definition");
    const trees = new Map(functions.map((tree) => [tree.label.name, tree]));
    compileLibrary({ index: TypeIndex.of(schema), trees, stored: storedLibrary(schema), keepsAbstract: true, regions });
  }
  return regions;
}

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export interface KnownVariable {
  readonly variable: Variable;
  readonly type: VariableType;
}

/** The named variables that are known at an offset, each as the innermost region has it. */
export function variablesAt(regions: readonly Region[], offset: number): Map<string, KnownVariable> {
  const length = ({ span }: Region) => span.end - span.start;
  const known = new Map<string, KnownVariable>();
  const outermostFirst = regions.filter(({ span }) => contains(span, offset)).sort((a, b) => length(b) - length(a));
  for (const { variables, types } of outermostFirst) {
    for (const [id, type] of types) {
      const variable = variables[id];
      if (variable?.name !== undefined) known.set(variable.name, { variable, type });
    }
  }
  return known;
}
