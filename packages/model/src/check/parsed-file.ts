import { type Definition, type Diagnostic, parse, type Query } from "@typeloom/typeql";
import type { SourceFile } from "../schema/site.ts";

/**
 * One definition in a file. A type may be declared in several. Edits earlier in the file move a piece without
 * its being parsed again, so `shift` must be added to every span in `node`.
 */
export interface Piece<Node extends Definition = Definition> {
  readonly file: ParsedFile;
  readonly node: Node;
  shift: number;
}

export interface ParsedFile {
  readonly path: string;
  /** The file's place among the schema's files. */
  readonly rank: number;
  text: string;
  /** Those of the `define` queries that the file opens with. */
  pieces: readonly Piece[];
  /** Every query from the first that is not a `define`. These run in order, as a script. */
  script: readonly Query[];
  diagnostics: readonly Diagnostic[];
}

export function parseFile({ path, text }: SourceFile, rank: number): ParsedFile {
  const file: ParsedFile = { path, rank, text, pieces: [], script: [], diagnostics: [] };
  parseWhole(file, text);
  return file;
}

export function parseWhole(file: ParsedFile, text: string): void {
  const { queries, diagnostics } = parse(text);
  const pieces: Piece[] = [];
  let opening = 0;
  for (const query of queries) {
    if (query.kind !== "define") break;
    for (const node of query.definitions) pieces.push({ file, node, shift: 0 });
    opening++;
  }
  Object.assign(file, { text, pieces, script: queries.slice(opening), diagnostics });
}

export function startOf({ node, shift }: Piece): number {
  return node.span.start + shift;
}

export function endOf({ node, shift }: Piece): number {
  return node.span.end + shift;
}

export function inTextOrder(a: Piece, b: Piece): number {
  return a.file.rank - b.file.rank || startOf(a) - startOf(b);
}
