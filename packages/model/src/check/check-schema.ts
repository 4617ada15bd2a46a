import type { Diagnostic } from "@typeloom/typeql";
import type { Schema } from "../schema/schema.ts";
import type { SourceFile } from "../schema/site.ts";
import { Examination, LAWS_AND_SMELLS, LAWS_ONLY } from "./examination.ts";

export interface CheckedSchema {
  /** As much as could be made of the files, even when they have errors. */
  readonly schema: Schema;
  /** Errors and warnings, in the order of the files and their text. With no error, TypeDB accepts the schema. */
  readonly diagnostics: Diagnostic[];
}

export interface RecheckedSchema extends CheckedSchema {
  /** The first place where a file does not parse. While there is one, `schema` may lack what is written there. */
  readonly syntaxError: Diagnostic | undefined;
}

export interface CheckOptions {
  /** False skips the warnings about modelling, for a caller that needs only the verdict. */
  readonly smells?: boolean;
}

export interface SchemaChecker {
  /** Gives what `checkSchema` would, but redoes only what the changes since the last call can affect. */
  check(files: readonly SourceFile[]): RecheckedSchema;
}

/** Reads the files as one schema. Their definitions may come in any order, and a type may be declared in pieces. */
export function checkSchema(files: readonly SourceFile[], { smells = true }: CheckOptions = {}): CheckedSchema {
  const examination = new Examination(files, smells ? LAWS_AND_SMELLS : LAWS_ONLY);
  return inOrder(examination.conclude(), files);
}

export function createSchemaChecker(): SchemaChecker {
  let examination: Examination | undefined;
  return {
    check(files) {
      if (!examination?.update(files)) examination = new Examination(files, LAWS_AND_SMELLS);
      return { ...inOrder(examination.result(), files), syntaxError: examination.syntaxError };
    },
  };
}

function inOrder({ schema, diagnostics }: CheckedSchema, files: readonly SourceFile[]): CheckedSchema {
  const ranks = new Map<string | undefined, number>(files.map(({ path }, rank) => [path, rank]));
  const rankOf = ({ file }: Diagnostic) => ranks.get(file) ?? 0;
  return { schema, diagnostics: diagnostics.sort((a, b) => rankOf(a) - rankOf(b) || a.span.start - b.span.start) };
}
