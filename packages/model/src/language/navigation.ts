import { parse, type Query, type Span, type Variable, walk } from "@typeloom/typeql";
import type { Schema } from "../schema/schema.ts";
import type { Site, SourceFile } from "../schema/site.ts";
import { type Occurrence, occurrencesIn, type SchemaSymbol } from "./occurrences.ts";
import { contains, type KnownVariable, regionsOf, variablesAt } from "./regions.ts";

export interface Reference {
  readonly file: string;
  /** Just the name to replace: the role in `relation:role`, whose first half refers to the relation. */
  readonly span: Span;
  readonly declaration: boolean;
}

export interface Definition {
  /** Missing when it is in the text that was searched. */
  readonly file: string | undefined;
  readonly span: Span;
}

export function queryAt(text: string, offset: number): Query | undefined {
  return parse(text).queries.find(({ span }) => contains(span, offset));
}

export function occurrencesAt(schema: Schema, query: Query, offset: number): Occurrence[] {
  return occurrencesIn(schema, query, ({ span }) => contains(span, offset));
}

export function variableAt(schema: Schema, query: Query, offset: number): (KnownVariable & { span: Span }) | undefined {
  const mentions: Variable[] = [];
  walk(query, (node) => {
    if (node.kind === "variable" && contains(node.span, offset)) mentions.push(node);
  });
  const [mention] = mentions;
  const known = mention && variablesAt(regionsOf(schema, query), mention.span.start + 1).get(mention.name);
  return known && { ...known, span: mention.span };
}

/** The type, role, function or struct of the schema that is named at an offset. */
export function symbolAt(
  schema: Schema,
  text: string,
  offset: number,
): { symbol: SchemaSymbol; span: Span } | undefined {
  const query = queryAt(text, offset);
  const found =
    query && occurrencesAt(schema, query, offset).find(({ symbol, local }) => !local && exists(schema, symbol));
  return found && { symbol: found.symbol, span: found.span };
}

function exists(schema: Schema, { kind, name }: SchemaSymbol): boolean {
  return { type: schema.types, role: schema.roles, function: schema.functions, struct: schema.structs }[kind].has(name);
}

/** Where the name at an offset is defined. For a variable, that is its first mention. */
export function findDefinition(schema: Schema, text: string, offset: number): Definition | undefined {
  const query = queryAt(text, offset);
  if (!query) return undefined;
  const [occurrence] = occurrencesAt(schema, query, offset);
  const here = occurrence ? occurrence.local : variableAt(schema, query, offset)?.variable.span;
  if (here) return { file: undefined, span: here };
  const [location] = occurrence ? schema.locate(siteOf(occurrence.symbol)) : [];
  return location && { file: location.file, span: location.nameSpan };
}

function siteOf({ kind, name }: SchemaSymbol): Site {
  if (kind !== "role") return { kind, label: name };
  const [relation = "", role = ""] = name.split(":");
  return { kind: "type", label: relation, capability: { kind: "relates", label: role } };
}

/** Every place where schema, query and data files name a symbol, in the order of the files. */
export function findReferences(schema: Schema, files: readonly SourceFile[], symbol: SchemaSymbol): Reference[] {
  const spelling = symbol.name.slice(symbol.name.indexOf(":") + 1);
  return files
    .filter(({ text }) => text.includes(spelling))
    .flatMap(({ path, text }) =>
      parse(text)
        .queries.flatMap((query) => occurrencesIn(schema, query, ({ name }) => name === spelling))
        .filter((found) => !found.local && found.symbol.kind === symbol.kind && found.symbol.name === symbol.name)
        .map(({ span, declaration }) => ({ file: path, span, declaration })),
    );
}
