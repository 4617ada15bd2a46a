import type { Capability, Definition, Span } from "@typeloom/typeql";
import { type Culprit, targetOf } from "../declare/merge.ts";
import { categoryOf } from "../declare/read-annotation.ts";
import type { Site, SourceLocation } from "../schema/site.ts";
import { inTextOrder, type Piece } from "./parsed-file.ts";
import { shifted } from "./shift.ts";

/** A node, and the piece that holds it. */
export interface Written {
  readonly piece: Piece;
  readonly node: Culprit;
}

const SITE_KINDS = {
  "type-definition": "type",
  "struct-definition": "struct",
  "function-definition": "function",
} as const;

export function siteKindOf(node: Definition): Site["kind"] {
  return SITE_KINDS[node.kind];
}

/** The pieces of each type, struct and function, in the order of the text. */
export class PieceIndex {
  readonly #byName: Record<Site["kind"], Map<string, Piece[]>> = {
    type: new Map(),
    struct: new Map(),
    function: new Map(),
  };

  add(piece: Piece): void {
    const byName = this.#byName[siteKindOf(piece.node)];
    const pieces = byName.get(piece.node.label.name);
    if (!pieces) byName.set(piece.node.label.name, [piece]);
    else pieces.splice(pieces.findLastIndex((other) => inTextOrder(other, piece) <= 0) + 1, 0, piece);
  }

  removeAll(removed: readonly Piece[]): void {
    const unwanted = new Set(removed);
    for (const piece of removed) {
      const byName = this.#byName[siteKindOf(piece.node)];
      const { name } = piece.node.label;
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
    const found = this.piecesOf(site.kind, site.label).flatMap((piece) =>
      nodesAt(piece.node, site).map((node) => ({ piece, node })),
    );
    const isKindless = ({ node }: Written) => Number(node.kind === "type-definition" && !node.typeKind);
    return found.sort((a, b) => isKindless(a) - isKindless(b));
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

function nodesAt(node: Definition, site: Site): readonly Culprit[] {
  if (site.kind === "struct" && node.kind === "struct-definition" && site.field !== undefined) {
    return node.fields.filter((field) => field.label.name === site.field);
  }
  if (site.kind !== "type" || node.kind !== "type-definition") return [node];
  const { capability, annotation } = site;
  const isWanted = (other: Capability) => other.kind === capability?.kind && targetOf(other) === capability.label;
  const holders = capability ? node.capabilities.filter(isWanted) : [node];
  if (annotation === undefined) return holders;
  return holders.flatMap((holder) => holder.annotations.filter((other) => categoryOf(other) === annotation));
}
