import type { Reducer, SortKey, UntypedReducer } from "../ir/index.ts";
import { listOf } from "../phrases.ts";
import type { Inference } from "./inference.ts";
import { REDUCER_TYPES, sortTogether } from "./operators.ts";
import { soleValueType, valueTypesOf } from "./value-types.ts";

/** Nothing when the reducer has a fault. */
export function inferReducer(inference: Inference, reducer: UntypedReducer): Reducer | undefined {
  const { name, argument, span } = reducer;
  if (name === "count") return { ...reducer, argumentType: undefined, valueType: "integer" };
  if (argument === undefined) return undefined;
  const argumentType = soleValueType(inference, argument, inference.concepts.get(argument), span);
  if (!argumentType) return undefined;
  const valueType = REDUCER_TYPES[name][argumentType];
  if (valueType) return { ...reducer, argumentType, valueType };
  const accepted = listOf(Object.keys(REDUCER_TYPES[name]));
  const message = `${inference.name(argument)} holds \`${argumentType}\` values, and \`${name}\` takes ${accepted}.`;
  inference.complain([argument], "reducer-type", span, message);
  return undefined;
}

export function checkSortKey(inference: Inference, { id, span }: SortKey): void {
  const types = inference.concepts.get(id);
  const [first, ...others] = (types && valueTypesOf(inference, id, types, span)) ?? [];
  const clash = first && others.find((other) => !sortTogether(first, other));
  if (!clash) return;
  const message = `${inference.name(id)} may hold \`${first}\` and \`${clash}\` values, which have no order together.`;
  inference.complain([id], "incomparable-sort", span, message);
}
