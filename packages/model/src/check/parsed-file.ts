import { type Diagnostic, parseStreaming, type Query } from "@typeloom/typeql";
import type { SourceFile } from "../schema/site.ts";
import { Piece } from "./piece.ts";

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

/** Is given each piece as soon as it is read, and says whether it is done with the piece's tree. */
type Receiver = (piece: Piece) => boolean;

export function parseFile({ path, text }: SourceFile, rank: number, receive: Receiver): ParsedFile {
  const file: ParsedFile = { path, rank, text, pieces: [], script: [], diagnostics: [] };
  parseWhole(file, text, receive);
  return file;
}

export function parseWhole(file: ParsedFile, text: string, receive?: Receiver): void {
  const pieces: Piece[] = [];
  const script: Query[] = [];
  const { diagnostics } = parseStreaming(text, {
    definition(node, { rereadable }) {
      if (script.length > 0) return false;
      const piece = new Piece(file, node);
      pieces.push(piece);
      if (receive?.(piece) && rereadable) piece.release(text);
      return true;
    },
    query(query) {
      if (query.kind !== "define" || script.length > 0) script.push(query);
    },
  });
  Object.assign(file, { text, pieces, script, diagnostics });
}
