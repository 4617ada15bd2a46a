import { printAnnotation, type ValueAnnotation } from "@typeloom/model";
import { printLiteral, type Value } from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";

// TypeDB reports the kind of constraint under a CNT code, and the place that declares it under a DVL code.

const VALUE_CODES = { regex: "CNT6", range: "CNT7", values: "CNT8" };
const LONGEST_QUOTED_VALUE = 200;

export function quoteValue(value: Value): string {
  const text = printLiteral(value);
  return text.length > LONGEST_QUOTED_VALUE ? `${text.slice(0, LONGEST_QUOTED_VALUE)}…` : text;
}

export function badValue(value: Value, annotation: ValueAnnotation, attribute: string, owner?: string): SandboxError {
  const error = new SandboxError(
    VALUE_CODES[annotation.name],
    `The value ${quoteValue(value)} does not satisfy ${printAnnotation(annotation)}.`,
  );
  return owner === undefined
    ? error.within("DVL7", `The constraint belongs to the attribute type '${attribute}'.`)
    : error.within("DVL10", `The constraint belongs to '${owner} owns ${attribute}'.`);
}

export function takenValue(value: Value, owner: string, attribute: string, key: boolean): SandboxError {
  return new SandboxError("CNT9", `The value ${quoteValue(value)} would have more than one owner.`).within(
    key ? "DVL9" : "DVL13",
    `'${owner} owns ${attribute}' is ${key ? "a @key" : "@unique"}, so each value can belong to only one instance.`,
  );
}

export function abstractType(kind: "entity" | "relation" | "attribute" | "role", label: string): SandboxError {
  const code = { entity: "DVL5", relation: "DVL6", attribute: "DVL7", role: "DVL11" }[kind];
  return new SandboxError("CNT4", `The ${kind} type '${label}' is abstract here, so it cannot have instances.`).within(
    code,
    "Use one of its subtypes.",
  );
}
