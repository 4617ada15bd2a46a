import { type Diagnostic, positionAt } from "@typeloom/typeql";
import { hierarchiesHaveNoCycles } from "../rules/laws/hierarchies-have-no-cycles.ts";
import { ownedAttributesExist } from "../rules/laws/owned-attributes-exist.ts";
import { playedRolesExist } from "../rules/laws/played-roles-exist.ts";
import { supertypesExist } from "../rules/laws/supertypes-exist.ts";
import { valueTypesExist } from "../rules/laws/value-types-exist.ts";
import type { Schema } from "../schema/schema.ts";
import { Examination } from "./examination.ts";

export class SchemaError extends Error {
  override readonly name = "SchemaError";

  constructor(
    readonly diagnostic: Diagnostic,
    text: string,
  ) {
    const { line, column } = positionAt(text, diagnostic.span.start);
    super(`${diagnostic.message} (line ${line}, column ${column})`);
  }
}

const REFERENCES = [supertypesExist, hierarchiesHaveNoCycles, valueTypesExist, ownedAttributesExist, playedRolesExist];

/**
 * Reads a schema that is known to be in use, such as a server's. It must parse and its labels must resolve.
 * Other laws are not applied, since a series of changes can lead TypeDB to a schema it would refuse whole.
 */
export function readSchema(text: string): Schema {
  const checks = REFERENCES.map(({ check }) => check);
  const { schema, diagnostics } = new Examination([{ path: "schema.tql", text }], {
    checks,
    functionBodies: false,
    naming: false,
  }).conclude();
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new SchemaError(error, text);
  return schema;
}
