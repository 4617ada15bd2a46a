import type { Span } from "@typeloom/typeql";
import { type Culprit, targetOf } from "../declare/merge.ts";
import { categoryOf } from "../declare/read-annotation.ts";
import type { Site, SourceLocation } from "../schema/site.ts";
import { inTextOrder, type Piece } from "./piece.ts";
import { shifted } from "./shift.ts";

/** A node, and the piece that holds it. */
export interface Written {
  readonly piece: Piece;
  readonly node: Culprit;
}

/** The pieces of each type, struct and function, in the order of the text. */
export class PieceIndex {
  readonly #byName: Record<Site["kind"], Map<string, Piece[]>> = {
    type: new Map(),
    struct: new Map(),
    function: new Map(),
  };

  /** For the types that have been asked about, since one type can have thousands of capabilities. */
  readonly #capabilities = new Map<string, Map<string, Written[]>>();

  /** Gives all the pieces of that name. */
  add(piece: Piece): readonly Piece[] {
    if (this.#capabilities.size > 0) this.#capabilities.delete(piece.name);
    const byName = this.#byName[piece.kind];
    const known = byName.get(piece.name);
    known?.splice(known.findLastIndex((other) => inTextOrder(other, piece) <= 0) + 1, 0, piece);
    const pieces = known ?? [piece];
    if (!known) byName.set(piece.name, pieces);
    return pieces;
  }

  removeAll(removed: readonly Piece[]): void {
    this.#capabilities.clear();
    const unwanted = new Set(removed);
    for (const piece of removed) {
      const byName = this.#byName[piece.kind];
      const { name } = piece;
      if (!unwanted.has(piece)) continue;
      const kept = (byName.get(name) ?? []).filter((other) => !unwanted.delete(other));
      if (kept.length > 0) byName.set(name, kept);
      else byName.delete(name);
    }
  }

  names(kind: Site["kind"]): Iterable<string> {
    return this.#byName[kind].keys();
  }

  piecesOf(kind: Site["kind"], name: string): readonly Piece[] {
    return this.#byName[kind].get(name) ?? [];
  }

  /** Everywhere a site is written. For a whole type, the pieces that give its kind come first. */
  find(site: Site): Written[] {
    const holders =
      site.kind === "type" && site.capability
        ? (this.#capabilitiesOf(site.label).get(`${site.capability.kind} ${site.capability.label}`) ?? [])
        : this.piecesOf(site.kind, site.label)
            .map((piece) => ({ piece, node: piece.node }))
            .sort((a, b) => isKindless(a) - isKindless(b));
    return holders.flatMap(({ piece, node }) => partsOf(node, site).map((part) => ({ piece, node: part })));
  }

  #capabilitiesOf(label: string): ReadonlyMap<string, readonly Written[]> {
    const known = this.#capabilities.get(label);
    if (known) return known;
    const byTarget = new Map<string, Written[]>();
    for (const piece of this.piecesOf("type", label)) {
      for (const node of piece.node.kind === "type-definition" ? piece.node.capabilities : []) {
        const key = `${node.kind} ${targetOf(node)}`;
        byTarget.set(key, (byTarget.get(key) ?? []).concat({ piece, node }));
      }
    }
    this.#capabilities.set(label, byTarget);
    return byTarget;
  }

  locate(site: Site): SourceLocation[] {
    return this.find(site).map(({ piece, node }) => ({
      file: piece.file.path,
      span: shifted(node.span, piece.shift),
      nameSpan: shifted(nameSpanOf(node), piece.shift),
    }));
  }
}

export function nameSpanOf(node: Culprit): Span {
  return node.kind === "annotation" ? node.span : node.label.span;
}

function isKindless({ node }: Written): number {
  return Number(node.kind === "type-definition" && !node.typeKind);
}

function partsOf(holder: Culprit, site: Site): readonly Culprit[] {
  if (site.kind === "struct" && site.field !== undefined && holder.kind === "struct-definition") {
    return holder.fields.filter((field) => field.label.name === site.field);
  }
  if (site.kind !== "type" || site.annotation === undefined || holder.kind === "annotation") return [holder];
  return holder.annotations.filter((annotation) => categoryOf(annotation) === site.annotation);
}
