import {
  checkQuery,
  createSchemaChecker,
  type ProjectTree,
  queryFiles,
  type Schema,
  type SourceFile,
  schemaFiles,
} from "@typeloom/model";
import type { Diagnostic } from "@typeloom/typeql";

export interface Analysis {
  /** The last schema whose text parsed. The canvas and the inspector show this one. */
  readonly schema: Schema;
  /** An earlier `schema` with the same names, kinds, supertypes and abstract types, for lists that show no more. */
  readonly hierarchy: Schema;
  /** What can be made of the text as it is, so its spans are true. */
  readonly current: Schema;
  readonly diagnostics: readonly Diagnostic[];
  readonly syntaxError: Diagnostic | undefined;
}

/** Returns a function that checks a draft as it changes, and gives the same analysis until the schema's text does. */
export function createAnalyser(): (tree: ProjectTree) => Analysis {
  const checker = createSchemaChecker();
  let last: { files: SourceFile[]; names: string; analysis: Analysis } | undefined;
  return (tree) => {
    const files = schemaFiles(tree);
    const isSame = ({ path, text }: SourceFile, index: number) =>
      path === files[index]?.path && text === files[index].text;
    if (last?.files.length === files.length && last.files.every(isSame)) return last.analysis;
    const { schema: current, diagnostics, syntaxError } = checker.check(files);
    const schema = syntaxError ? (last?.analysis.schema ?? current) : current;
    const names = namesOf(schema);
    const hierarchy = last?.names === names ? last.analysis.hierarchy : schema;
    last = { files, names, analysis: { schema, hierarchy, current, diagnostics, syntaxError } };
    return last.analysis;
  };
}

function namesOf({ types, structs, functions }: Schema): string {
  const lines = [...types.values()].map(
    (type) => `${type.kind} ${type.label} ${type.supertype?.label} ${type.abstract}`,
  );
  return [[...structs.keys()], [...functions.keys()], lines].join(";");
}

export function checkSavedQueries(schema: Schema, tree: ProjectTree): Diagnostic[] {
  return queryFiles(tree).flatMap(({ path, text }) =>
    checkQuery(schema, text).diagnostics.map((found) => ({ ...found, file: path })),
  );
}
