import type { Diagnostic } from "@typeloom/typeql";
import type { TypeIndex } from "../infer/type-index.ts";
import type { FetchObject, FetchValue, Pipeline, TypeSet } from "../ir/index.ts";
import { nameOf } from "../phrases.ts";
import { crash } from "./lint.ts";

/**
 * A later `match` drops the rows whose variables have types that it cannot use, but a call or a subquery in `fetch`
 * is run on every row. TypeDB crashes when that hands an attribute to a pattern about entities or relations.
 */
export function* fetchInputHazards(
  outer: Pipeline,
  value: FetchObject | FetchValue | undefined,
  index: TypeIndex,
): Iterable<Diagnostic> {
  if (value?.kind === "object") {
    for (const entry of value.entries) yield* fetchInputHazards(outer, entry.value, index);
  }
  if (value?.kind !== "function" && value?.kind !== "subquery") return;
  const inner = value.kind === "function" ? value.body : value.pipeline;
  const attributeIn = (types: TypeSet) => [...types].find((label) => index.find(label)?.kind === "attribute");
  const [first] = inner.stages;
  for (const id of inner.inputs) {
    const given = outer.outputTypes.get(id);
    const wanted = first?.kind === "match" ? first.block.types.get(id) : undefined;
    const stray = given?.kind === "instance" && wanted?.size && !attributeIn(wanted) && attributeIn(given.types);
    if (!stray) continue;
    const cause = `${nameOf(outer.variables[id])} may be the attribute \`${stray}\``;
    yield crash(value.span, `${cause}, and fetching this for one crashes TypeDB. Narrow it in the \`match\`.`);
  }
  if (value.kind === "subquery") yield* fetchInputHazards(inner, value.fetch, index);
}
