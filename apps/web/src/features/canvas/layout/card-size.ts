import type { Card, Link, Row } from "../graph/graph.ts";
import type { Size } from "./geometry.ts";

export const HEADER_HEIGHT = 40;
export const ROW_HEIGHT = 24;
export const BODY_PADDING = 4;

const MIN_WIDTH = 180;
const MAX_WIDTH = 420;
const WIDTH_STEP = 20;

/** How far below a card's top a link arrives. A supertype's arrow and a role's dot never merge. */
export const LANDING = { sub: 12, role: 28, owns: 28 };

/** Average glyph widths, a little generous, of the three text styles on a card. */
const GLYPH = { title: 7.8, label: 6.7, detail: 6.7 };

const sizes = new WeakMap<Card, Size>();

/** Sizes are computed, not measured, so that layout and export need no DOM. */
export function cardSize(card: Card): Size {
  const size = sizes.get(card) ?? sizeOfContent(card);
  sizes.set(card, size);
  return size;
}

function sizeOfContent(card: Card): Size {
  const content = Math.max(MIN_WIDTH, headerWidth(card), ...card.rows.map(rowWidth));
  const body = card.rows.length === 0 ? 0 : card.rows.length * ROW_HEIGHT + 2 * BODY_PADDING;
  return { width: Math.min(MAX_WIDTH, Math.ceil(content / WIDTH_STEP) * WIDTH_STEP), height: HEADER_HEIGHT + body };
}

/** How far below the card's top a link leaves it. */
export function leavingHeight(card: Card, link: Link): number {
  const rowKind = link.kind === "role" ? "role" : "attribute";
  return rowMiddle(card.rows.findIndex(({ kind, label }) => kind === rowKind && label === link.row));
}

/** How far below the card's top the middle of a row lies. A negative index means the header. */
export function rowMiddle(index: number): number {
  return index < 0 ? HEADER_HEIGHT / 2 : HEADER_HEIGHT + BODY_PADDING + (index + 0.5) * ROW_HEIGHT;
}

/** The small line under a card's title. */
export function subtitle(card: Card): string {
  const parts = [
    card.abstract && "abstract",
    card.supertype && `sub ${card.supertype}`,
    card.renamedFrom && `was ${card.renamedFrom}`,
  ];
  return parts.filter(Boolean).join(" · ");
}

function headerWidth(card: Card): number {
  return 50 + (card.change ? 60 : 0) + Math.max(card.label.length * GLYPH.title, subtitle(card).length * 5.8);
}

function rowWidth(row: Row): number {
  const cardinality = row.cardinality === "" ? 0 : row.cardinality.length * GLYPH.detail + 14;
  return 56 + row.label.length * GLYPH.label + row.detail.length * GLYPH.detail + cardinality;
}
