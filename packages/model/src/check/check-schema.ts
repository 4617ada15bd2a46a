import type { Diagnostic } from "@typeloom/typeql";
import { checkFunctions } from "../query/index.ts";
import type { Schema } from "../schema/schema.ts";
import type { SourceFile } from "../schema/site.ts";
import { ALL_CHECKS, Examination } from "./examination.ts";

export interface CheckedSchema {
  /** As much as could be made of the files, even when they have errors. */
  readonly schema: Schema;
  /** Errors and warnings, in the order of the files and their text. With no error, TypeDB accepts the schema. */
  readonly diagnostics: Diagnostic[];
}

export interface SchemaChecker {
  /** Gives what `checkSchema` would, but redoes only what the changes since the last call can affect. */
  check(files: readonly SourceFile[]): CheckedSchema;
}

/** Reads the files as one schema. Their definitions may come in any order, and a type may be declared in pieces. */
export function checkSchema(files: readonly SourceFile[]): CheckedSchema {
  return createSchemaChecker().check(files);
}

export function createSchemaChecker(): SchemaChecker {
  let examination: Examination | undefined;
  return {
    check(files) {
      if (!examination?.update(files)) examination = new Examination(files, ALL_CHECKS);
      const { schema, diagnostics } = examination.result();
      const all = schema.functions.size > 0 ? [...diagnostics, ...checkFunctions(schema)] : diagnostics;
      const ranks = new Map<string | undefined, number>(files.map(({ path }, rank) => [path, rank]));
      const rankOf = ({ file }: Diagnostic) => ranks.get(file) ?? 0;
      return { schema, diagnostics: all.sort((a, b) => rankOf(a) - rankOf(b) || a.span.start - b.span.start) };
    },
  };
}
