import { declareFunction, repeatedFunction } from "../declare/declare-function.ts";
import { declareStruct } from "../declare/declare-struct.ts";
import { declareType } from "../declare/declare-type.ts";
import { fieldTypesExist } from "../rules/laws/field-types-exist.ts";
import { Catalog } from "../schema/catalog.ts";
import type { Finding } from "./diagnose.ts";
import { inTextOrder, type Piece } from "./piece.ts";
import { PieceIndex } from "./piece-index.ts";

/** Keeps a catalog in step with the pieces in an index, and what was wrong with merging them. */
export class DeclaredSchema {
  readonly index = new PieceIndex();
  readonly catalog = new Catalog();
  readonly #typeFindings = new Map<string, Finding[]>();
  #otherFindings: Finding[] = [];
  /** Types that `admit` has met in more than one piece. */
  readonly #scattered = new Set<string>();

  /** The functions that a later one of the same name replaces. */
  shadowed: readonly Piece[] = [];

  get findings(): Finding[] {
    return [...this.#typeFindings.values(), this.#otherFindings].flat();
  }

  /** Takes in a piece on the first reading, and says whether it is done with its tree. `settle` must follow the last. */
  admit(piece: Piece): boolean {
    const pieces = this.index.add(piece);
    if (piece.kind !== "type") return false;
    if (pieces.length === 1) return this.#declareType(piece.name, pieces).length === 0;
    this.#scattered.add(piece.name);
    return false;
  }

  settle(): void {
    this.declareTypes(this.#scattered);
    // A type whose first piece does not give its kind has come in late.
    if (this.#scattered.size > 0) this.catalog.reorder(this.index.names("type"));
    this.declareStructsAndFunctions();
  }

  declareTypes(labels: Iterable<string>): void {
    for (const label of labels) this.#declareType(label, this.index.piecesOf("type", label));
  }

  #declareType(label: string, pieces: readonly Piece[]): Finding[] {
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
    return findings;
  }

  /** Schemas have few of these, so all are declared afresh. */
  declareStructsAndFunctions(): void {
    const pieces = (["struct", "function"] as const).flatMap((kind) =>
      [...this.index.names(kind)].flatMap((name) => this.index.piecesOf(kind, name)),
    );
    const { structs, functions } = this.catalog;
    const findings: Finding[] = [];
    structs.clear();
    functions.clear();
    for (const piece of pieces.sort(inTextOrder)) {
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
        functions.set(name, declareFunction(node, file.text, file.path, shift));
      }
    }
    for (const struct of structs.values())
      fieldTypesExist(struct, this.catalog, (at, problem) => findings.push({ problem, at }));
    this.#otherFindings = findings;
    this.shadowed = [...functions.keys()].flatMap((name) => this.index.piecesOf("function", name).slice(0, -1));
  }
}
