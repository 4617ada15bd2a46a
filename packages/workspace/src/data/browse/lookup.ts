import { type ObjectType, type Owns, printAnnotation, type Schema, satisfies } from "@typeloom/model";
import type { Value } from "@typeloom/typeql";
import { WorkspaceError } from "../../platform/errors.ts";
import { readInput } from "../values.ts";

// A label reaches a query only after it was found in the schema, and a value only after it was parsed.

export function objectType(schema: Schema, label: string): ObjectType | undefined {
  return schema.entities.get(label) ?? schema.relations.get(label);
}

export function requireType(schema: Schema, label: string): ObjectType {
  const type = objectType(schema, label);
  if (!type) throw new WorkspaceError("not-found", `This database has no entity or relation type named ${label}.`);
  return type;
}

export function requireOwns(type: ObjectType, attribute: string): Owns {
  const owns = type.owns.get(attribute);
  if (!owns) throw new WorkspaceError("invalid", `${type.label} does not own ${attribute}.`);
  return owns;
}

export function requireValue({ attribute }: Owns, text: string): Value {
  if (!attribute.valueType) throw new WorkspaceError("invalid", `${attribute.label} has no values of its own.`);
  const { value, error } = readInput(attribute.valueType, text);
  if (!value) throw new WorkspaceError("invalid", `${attribute.label}: ${error}`);
  return value;
}

export function requireAllowedValue(owns: Owns, text: string): Value {
  const value = requireValue(owns, text);
  const broken = owns.valueConstraints.find((constraint) => !satisfies(value, constraint));
  if (!broken) return value;
  throw new WorkspaceError("invalid", `${owns.attribute.label}: “${text}” breaks ${printAnnotation(broken)}.`);
}
