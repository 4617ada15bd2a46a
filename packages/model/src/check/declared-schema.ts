import { declareFunction, repeatedFunction } from "../declare/declare-function.ts";
import { declareStruct } from "../declare/declare-struct.ts";
import { declareType } from "../declare/declare-type.ts";
import { fieldTypesExist } from "../rules/laws/field-types-exist.ts";
import { Catalog } from "../schema/catalog.ts";
import type { Finding } from "./diagnose.ts";
import type { Piece } from "./parsed-file.ts";
import { PieceIndex } from "./piece-index.ts";
import { shifted } from "./shift.ts";

/** Keeps a catalog in step with the pieces in an index, and what was wrong with merging them. */
export class DeclaredSchema {
  readonly index = new PieceIndex();
  readonly catalog = new Catalog();
  readonly #typeFindings = new Map<string, Finding[]>();
  #otherFindings: Finding[] = [];

  get findings(): Finding[] {
    return [...this.#typeFindings.values(), this.#otherFindings].flat();
  }

  declareTypes(labels: Iterable<string>): void {
    for (const label of labels) {
      const pieces = this.index.piecesOf("type", label);
      const findings: Finding[] = [];
      const nodes = pieces.map(({ node }) => node).filter((node) => node.kind === "type-definition");
      const type = declareType(nodes, (definition) => (node, problem) => {
        const piece = pieces.find((other) => other.node === definition);
        if (piece) findings.push({ problem, at: { piece, node } });
      });
      if (type) this.catalog.put(type);
      else this.catalog.delete(label);
      if (findings.length > 0) this.#typeFindings.set(label, findings);
      else this.#typeFindings.delete(label);
    }
  }

  /** Schemas have few of these, so all are declared afresh, from pieces in the order of the text. */
  declareStructsAndFunctions(pieces: readonly Piece[]): void {
    const { structs, functions } = this.catalog;
    const findings: Finding[] = [];
    structs.clear();
    functions.clear();
    for (const piece of pieces) {
      const { node, shift, file } = piece;
      const { name } = node.label;
      if (node.kind === "struct-definition") {
        structs.set(
          name,
          declareStruct(structs.get(name), node, (culprit, problem) =>
            findings.push({ problem, at: { piece, node: culprit } }),
          ),
        );
      } else if (node.kind === "function-definition") {
        if (functions.has(name)) findings.push({ problem: repeatedFunction(name), at: { piece, node } });
        functions.set(name, declareFunction(shifted(node, shift), file.text, file.path));
      }
    }
    for (const struct of structs.values())
      fieldTypesExist(struct, this.catalog, (at, problem) => findings.push({ problem, at }));
    this.#otherFindings = findings;
  }
}
