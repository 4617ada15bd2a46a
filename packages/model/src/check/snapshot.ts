import { Catalog } from "../schema/catalog.ts";
import type { TypeDeclaration } from "../schema/declarations.ts";
import { Graph } from "../schema/graph/graph.ts";
import type { ParsedFile } from "./parsed-file.ts";
import { PieceIndex } from "./piece-index.ts";

/** A schema that later edits will not change, with its types in the order of the text. */
export function snapshot(files: readonly ParsedFile[], catalog: Catalog): Graph {
  const types = new Map<string, TypeDeclaration>();
  for (const { pieces } of files) {
    for (const { node } of pieces) {
      const type = node.kind === "type-definition" ? catalog.types.get(node.label.name) : undefined;
      if (type) types.set(type.label, type);
    }
  }

  const frozen = files.map(({ pieces }) => ({ pieces, shifts: pieces.map(({ shift }) => shift) }));
  let index: PieceIndex | undefined;
  const buildIndex = () => {
    const built = new PieceIndex();
    for (const { pieces, shifts } of frozen) {
      for (const [position, piece] of pieces.entries()) built.add({ ...piece, shift: shifts[position] ?? 0 });
    }
    return built;
  };
  return new Graph(new Catalog(types, new Map(catalog.structs), new Map(catalog.functions)), (site) => {
    index ??= buildIndex();
    return index.locate(site);
  });
}
