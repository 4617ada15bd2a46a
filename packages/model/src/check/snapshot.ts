import { Catalog } from "../schema/catalog.ts";
import type { TypeDeclaration } from "../schema/declarations.ts";
import { Graph } from "../schema/graph/graph.ts";
import type { Site } from "../schema/site.ts";
import type { ParsedFile } from "./parsed-file.ts";
import { Piece } from "./piece.ts";
import { PieceIndex } from "./piece-index.ts";

/** A schema that later edits will not change, with its types in the order of the text. */
export function snapshot(files: readonly ParsedFile[], catalog: Catalog): Graph {
  const types = new Map<string, TypeDeclaration>();
  for (const { pieces } of files) {
    for (const { kind, name } of pieces) {
      const type = kind === "type" ? catalog.types.get(name) : undefined;
      if (type) types.set(name, type);
    }
  }
  return new Graph(new Catalog(types, new Map(catalog.structs), new Map(catalog.functions)), locatorOf(files));
}

/** Finds sites where they are now, however the pieces move later. */
function locatorOf(files: readonly ParsedFile[]): Graph["locate"] {
  const frozen = files.map(({ pieces }) => ({ pieces, shifts: pieces.map(({ shift }) => shift) }));
  const index = new PieceIndex();
  let unindexed: Map<string, [Piece, number][]> | undefined;
  return (site: Site) => {
    unindexed ??= byName(frozen);
    for (const [{ file, node }, shift] of unindexed.get(site.label) ?? []) index.add(new Piece(file, node, shift));
    unindexed.delete(site.label);
    return index.locate(site);
  };
}

function byName(files: readonly { pieces: readonly Piece[]; shifts: readonly number[] }[]) {
  const named = new Map<string, [Piece, number][]>();
  for (const { pieces, shifts } of files) {
    for (const [position, piece] of pieces.entries()) {
      const placed: [Piece, number] = [piece, shifts[position] ?? 0];
      if (!named.get(piece.name)?.push(placed)) named.set(piece.name, [placed]);
    }
  }
  return named;
}
