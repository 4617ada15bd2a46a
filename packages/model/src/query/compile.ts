import type * as syntax from "@typeloom/typeql";
import type { Diagnostic } from "@typeloom/typeql";
import type { Schema } from "../schema/schema.ts";
import { Faults } from "./faults.ts";
import { compileLibrary, type Library } from "./functions/library.ts";
import { type Call, callsIn } from "./functions/recursion.ts";
import { storedLibrary } from "./functions/stored.ts";
import { inferFetch } from "./infer/fetch.ts";
import { Inference, type Region } from "./infer/inference.ts";
import { resolveNamedType } from "./infer/labels.ts";
import { inferPipeline } from "./infer/pipeline.ts";
import { TypeIndex } from "./infer/type-index.ts";
import type { Column, Pipeline, TypedFunction, TypedQuery, VariableId, VariableType } from "./ir/index.ts";
import { lowerFetch } from "./lower/fetch.ts";
import { Scope } from "./lower/scope.ts";
import { finishPipeline, isWriteStage, lowerParameters, lowerStages } from "./lower/stages.ts";
import { pipelinesOf } from "./traverse.ts";

const MOST_STAGES = 1000;

export interface CompiledQuery {
  /** Present exactly when there are no `diagnostics`. */
  readonly ir: TypedQuery | undefined;
  /** Errors, in the order in which TypeDB would come upon them. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles a query as a server does, which refuses every query while any stored function has an error. */
export function compileQuery(schema: Schema, query: syntax.Pipeline): CompiledQuery {
  const faults = new Faults();
  for (const [name, { diagnostics }] of storedLibrary(schema).own) {
    // TypeDB looks at recursion only when the schema is committed. A call of such a function is refused below.
    const first = diagnostics.find(({ code }) => code !== "unstratified-recursion");
    if (first)
      faults.report("broken-function", query.span, `The stored function \`${name}\` has an error. ${first.message}`);
  }
  if (faults.any) return { ir: undefined, diagnostics: faults.diagnostics };
  const { draft, diagnostics } = analyseQuery(schema, query);
  return { ir: diagnostics.length === 0 ? draft : undefined, diagnostics };
}

/** With errors, `draft` holds what could be worked out around them, and must not be run. */
export function analyseQuery(
  schema: Schema,
  query: syntax.Pipeline,
  regions?: Region[],
): { readonly draft: TypedQuery; readonly diagnostics: readonly Diagnostic[] } {
  const index = TypeIndex.of(schema);
  const faults = new Faults();
  const trees = new Map(query.functions.map((tree, position) => [`with ${position}`, tree]));
  const library = compileLibrary({ index, trees, stored: storedLibrary(schema), keepsAbstract: false, regions });
  checkLength(faults, query);

  const scope = new Scope(faults, library.signatures);
  const parameters = query.given?.parameters ?? [];
  const inputs = lowerParameters(scope, parameters);
  const stages = lowerStages(scope, query.stages);
  const document = query.fetch && lowerFetch(scope, query.fetch.document);
  const lowered = finishPipeline(scope, inputs, stages, query.span);

  const setting = {
    index,
    faults,
    keepsAbstract: false,
    signatureOf: (key: string) => library.find(key)?.signature,
    regions,
  };
  const declared = parameters.map(({ type }) => resolveNamedType(setting, type));
  const inference = new Inference(
    setting,
    lowered,
    inputs.map((id, position) => [id, declared[position]]),
  );
  const givenTypes = inference.typesOf(inputs);
  if (query.given) inference.observe(query.given.span, inputs);
  const pipeline = inferPipeline(inference, lowered);

  const functions = new Map<string, TypedFunction>();
  const compiled = [...library.own.values()];
  const draft: TypedQuery = {
    ...pipeline,
    writes: query.stages.some(isWriteStage),
    given: query.given && columnsOf(pipeline, givenTypes),
    columns: columnsOf(pipeline, pipeline.outputTypes),
    fetch: document && inferFetch(inference, document),
    preamble: compiled.flatMap(({ typed }) => typed ?? []),
    functions,
  };
  for (const { stages } of pipelinesOf(draft)) {
    for (const call of callsIn(stages)) collectFunctions(library, call, functions, faults);
  }
  return { draft, diagnostics: [...compiled.flatMap(({ diagnostics }) => diagnostics), ...faults.diagnostics] };
}

function checkLength(faults: Faults, { given, stages, fetch }: syntax.Pipeline): void {
  const excess = [given, ...stages, fetch].filter((stage) => stage !== undefined)[MOST_STAGES];
  const message = `TypeDB allows ${MOST_STAGES} stages in a query. Split it with \`end;\`.`;
  if (excess) faults.report("query-too-large", excess.span, message);
}

function columnsOf({ variables }: Pipeline, types: ReadonlyMap<VariableId, VariableType>): Column[] {
  const columns: Column[] = [];
  for (const [id, type] of types) {
    const variable = variables[id];
    if (variable?.name !== undefined) columns.push({ id, name: variable.name, optional: variable.optional, type });
  }
  return columns;
}

/** Adds all that `call` can reach. The errors of a `with` function are reported where it is written. */
function collectFunctions(library: Library, call: Call, found: Map<string, TypedFunction>, faults: Faults): void {
  const pending = new Set([call.key]);
  for (const key of pending) {
    const compiled = library.find(key);
    if (!compiled || found.has(key)) continue;
    if (compiled.typed) found.set(key, compiled.typed);
    else if (!library.own.has(key)) {
      faults.report("broken-function", call.span, `This call needs the stored function \`${key}\`, which has errors.`);
    }
    for (const next of compiled.calls) pending.add(next.key);
  }
}
