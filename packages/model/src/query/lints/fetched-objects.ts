import type { Diagnostic } from "@typeloom/typeql";
import type { TypeIndex } from "../infer/type-index.ts";
import type { TypedQuery, VariableType } from "../ir/index.ts";
import { fetchValuesIn } from "../traverse.ts";

/** A document has no form for an entity or a relation, and TypeDB fails on the first row that has one. */
export function* fetchedObjects(query: TypedQuery, index: TypeIndex): Iterable<Diagnostic> {
  const isObject = (type: VariableType) =>
    type.kind === "instance" && type.types.size > 0 && [...type.types].every((label) => index.findObject(label));
  for (const value of fetchValuesIn(query.fetch)) {
    if (value.kind === "all-attributes" && !mayOwn(value.ownerType, index)) {
      const message = "Only an entity or a relation has attributes to fetch.";
      yield { code: "fetch-not-owned", severity: "error", message, span: value.span };
    }
    const types = value.kind === "variable" ? [value.type] : value.kind === "function" ? value.body.returnTypes : [];
    if (!types.some(isObject)) continue;
    const message =
      "An entity or relation cannot be fetched whole. Fetch `{ $x.* }`, one of its attributes, or `iid($x)`.";
    yield { code: "fetches-object", severity: "error", message, span: value.span };
  }
}

function mayOwn(type: VariableType | undefined, index: TypeIndex): boolean {
  return !type || (type.kind === "instance" && [...type.types].some((label) => index.findObject(label)));
}
