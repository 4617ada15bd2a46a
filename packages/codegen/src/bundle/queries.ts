import { checkQuery, isServerHazard, type Schema, type SourceFile } from "@typeloom/model";
import type { QueryDefinition } from "@typeloom/orm/schema";
import { type Diagnostic, type Parameter, parse, textOf, walk } from "@typeloom/typeql";
import { asLabel, referTo } from "./functions.ts";
import type { MemberNames } from "./members.ts";
import { assignNames, type Naming, toLabel } from "./naming.ts";
import { columnType, documentShape, fetchType, optionalIf, type ResultType } from "./result-type.ts";

export interface SavedQuery {
  readonly name: string;
  /** The comment at the top of its file. */
  readonly doc: string | undefined;
  readonly definition: QueryDefinition;
  /** Of one answer. */
  readonly result: ResultType;
}

interface Context {
  readonly schema: Schema;
  readonly names: MemberNames;
  readonly naming: Naming;
}

/** A file that cannot become a method is left out with a warning, so that it does not hold up the bundle. */
export function readQueries(files: readonly SourceFile[], context: Context) {
  const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const stemOf = ({ path }: SourceFile) => path.replace(/^(.*[\\/])?queries[\\/]/, "").replace(/\.tql$/, "");
  const { convert, reserved } = context.naming.routine;
  const nameOf = assignNames(sorted.map(stemOf), { convert: (stem) => convert(toLabel(stem, "query")), reserved });
  const queries: SavedQuery[] = [];
  const warnings: Diagnostic[] = [];
  for (const file of sorted) {
    const read = readQuery(file.text, context);
    if (typeof read === "string") {
      const message = `This query is left out of the bundle: ${read}`;
      warnings.push({
        code: "query-left-out",
        severity: "warning",
        message,
        span: { start: 0, end: 0 },
        file: file.path,
      });
    } else {
      queries.push({ name: nameOf(stemOf(file)), doc: leadingComment(file.text), ...read });
    }
  }
  return { queries, warnings };
}

/** A string says why the text is no query that a client can run. */
function readQuery(text: string, context: Context): Pick<SavedQuery, "definition" | "result"> | string {
  const { schema, names, naming } = context;
  const { diagnostics, queries } = checkQuery(schema, text);
  const fault = diagnostics.find((diagnostic) => diagnostic.severity === "error" || isServerHazard(diagnostic));
  if (fault) return fault.message;
  const [query] = queries;
  if (!query?.ir || queries.length > 1) return "a file must hold exactly one query, and not a change to the schema.";

  const given = givenParameters(text);
  const variables = [...given.map(({ variable }) => variable.name ?? ""), ...query.ir.columns.map(({ name }) => name)];
  const nameOf = assignNames(variables.map(asLabel), naming.routine);
  const parameters: Record<string, { variable: string; type: string }> = {};
  for (const { variable, type } of given) {
    const reference = schema.attributes.has(type.label.name) ? undefined : referTo(type, schema, names);
    if (!reference || !variable.name)
      return `\`given\` may declare values, entities and relations, but not ${type.label.name}.`;
    parameters[nameOf(asLabel(variable.name))] = { variable: variable.name, type: reference };
  }

  const common = { writes: query.ir.writes || undefined, parameters, text: textOf(text, query.span) };
  if (query.ir.fetch) {
    const result = fetchType(query.ir.fetch, query.ir, schema);
    return { definition: { document: documentShape(result), ...common }, result };
  }
  const columns = query.ir.columns.map((column) => ({ column, name: nameOf(asLabel(column.name)) }));
  return {
    definition: { columns: Object.fromEntries(columns.map(({ column, name }) => [name, column.name])), ...common },
    result: {
      kind: "object",
      fields: columns.map(({ column, name }) => [name, optionalIf(column.optional, columnType(column.type, schema))]),
    },
  };
}

function givenParameters(text: string): Parameter[] {
  const parameters: Parameter[] = [];
  for (const query of parse(text).queries) {
    walk(query, (node) => {
      if (node.kind === "given") parameters.push(...node.parameters);
    });
  }
  return parameters;
}

function leadingComment(text: string): string | undefined {
  const lines = /^(?:[ \t]*#.*\r?\n)+/.exec(text.trimStart())?.[0];
  return lines?.replace(/^[ \t]*# ?/gm, "").trim();
}
