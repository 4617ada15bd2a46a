import { invalid } from "../errors.ts";
import type { FunctionDefinition, TypeReference } from "../schema/definition.ts";
import type { Models } from "../schema/model.ts";
import { labelOf } from "../schema/names.ts";
import { isValueType } from "../values/value-types.ts";
import {
  child,
  expectDescending,
  expectObject,
  expectOptions,
  expectValue,
  oneOrMany,
  optionalCount,
} from "./expect.ts";
import type { Argument, Call } from "./nodes.ts";
import { parseReference } from "./parse-reference.ts";

function readTypeReference(reference: TypeReference): { name: string; optional: boolean } {
  return { name: reference.replace(/\?$/, ""), optional: reference.endsWith("?") };
}

/** An argument of a function or of a saved query. */
export function parseArgument(models: Models, type: TypeReference, input: unknown, at: string): Argument {
  const { name, optional } = readTypeReference(type);
  if (optional && (input === undefined || input === null)) return { kind: "absent" };
  if (isValueType(name)) return { kind: "value", value: expectValue(name, input, at) };
  const model = models.types.get(name);
  if (model) return { kind: "instance", reference: parseReference([model], input, at) };
  const attribute = models.attributes.get(name);
  if (attribute?.valueType) return { kind: "attribute", attribute, value: expectValue(attribute.valueType, input, at) };
  throw invalid(at, `there is no type named "${name}"`);
}

export function parseCall(
  models: Models,
  name: string,
  definition: FunctionDefinition,
  input: unknown,
  options: unknown,
): Call {
  const { parameters = {}, returns = [], stream = false } = definition;
  const given = expectOptions(input, Object.keys(parameters));
  const { orderBy = [], offset, limit } = expectOptions(options, stream ? ["orderBy", "offset", "limit"] : []);
  const results = returns
    .map(readTypeReference)
    .map(({ name, optional }) => ({ optional, order: orderOf(models, name, optional) }));
  return {
    label: labelOf(name, definition),
    arguments: Object.entries(parameters).map(([key, type]) => parseArgument(models, type, given[key], key)),
    stream,
    results,
    sorts: oneOrMany(orderBy).flatMap((item) => parseSort(results, item)),
    offset: optionalCount(offset, "offset"),
    limit: optionalCount(limit, "limit"),
  };
}

function parseSort(results: Call["results"], input: unknown): Call["sorts"] {
  const entries = Object.entries(expectObject(input, "orderBy"));
  // JavaScript lists numeric keys in ascending order, however they were written.
  if (entries.length > 1)
    throw invalid("orderBy", 'to order by several results, list them: [{ 1: "desc" }, { 0: "asc" }]');
  return entries.map(([position, direction]) => {
    const at = child("orderBy", position);
    const index = /^\d+$/.test(position) ? Number(position) : -1;
    if (results[index]?.order !== "by-value") {
      throw invalid(at, "expected the position of a result that is a value, other than a duration");
    }
    return { index, descending: expectDescending(direction, at) };
  });
}

function orderOf(models: Models, name: string, optional: boolean): Call["results"][number]["order"] {
  const type = isValueType(name) ? name : models.attributes.get(name)?.valueType;
  if (type) return type === "duration" ? "none" : "by-value";
  return models.types.has(name) && !optional ? "by-iid" : "none";
}
