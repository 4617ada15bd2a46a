import { invalid } from "../errors.ts";
import { givenText } from "../values/literals.ts";
import { describeInput } from "../values/parse-value.ts";
import { child, expectIid, expectValue, isPlainObject } from "./expect.ts";
import type { Reference, Scope } from "./nodes.ts";
import { describeScope, typeIn } from "./scope.ts";

/** Reads `{ iid }` or `{ someKey }`, with `$type` if it is there. Other fields are passed over, so a row will do. */
export function parseReference(candidates: Scope, fields: unknown, at: string): Reference {
  if (!isPlainObject(fields)) throw invalid(at, `expected a row, { iid } or { someKey }, got ${describeInput(fields)}`);
  if (candidates.length === 0) throw invalid(at, "nothing can play this role");
  const scope = fields.$type === undefined ? candidates : [typeIn(candidates, fields.$type, child(at, "$type"))];
  if (fields.iid !== undefined) return { kind: "iid", scope, iid: expectIid(fields.iid, child(at, "iid")) };

  const identifying = scope.flatMap((model) =>
    [...model.attributes.values()].filter(({ unique }) => unique).map((field) => ({ model, field })),
  );
  const given = identifying.filter(({ field }) => fields[field.name] !== undefined && fields[field.name] !== null);
  const found = given.find(({ field }) => field.key) ?? given[0];
  if (!found) {
    const names = new Set(["iid", ...identifying.map(({ field }) => field.name)]);
    throw invalid(at, `expected one of ${[...names].join(", ")} to identify the ${describeScope(scope)}`);
  }
  const { model, field } = found;
  const rivals = given.filter((other) => other.field.name === field.name).map((other) => other.model);
  if (rivals.length > 1) throw invalid(at, `${field.name} may identify ${describeScope(rivals)}: add $type`);
  const value = expectValue(field.valueType, fields[field.name], child(at, field.name));
  return { kind: "key", scope: [model], field, value };
}

export function describeReference(reference: Reference): string {
  const identity =
    reference.kind === "iid"
      ? `iid ${reference.iid}`
      : `${reference.field.label} ${JSON.stringify(givenText(reference.value))}`;
  return `${describeScope(reference.scope)} with ${identity}`;
}
