import { createContext, type PointerEvent } from "react";
import type { Point } from "../layout/geometry.ts";
import type { LayoutPatch } from "../layout/layout-file.ts";
import type { Detail } from "./use-sight.ts";

/** An end of a connection: a card, or one role on a relation's card. */
export interface Port {
  readonly label: string;
  readonly role?: string | undefined;
}

/** What an editable diagram reports. Points are on the screen. Keep the object's identity stable. */
export interface DiagramEditing {
  connect(from: Port, to: Port, at: Point): void;
  patchLayout(patch: LayoutPatch): void;
}

export interface CardActions {
  startConnection(from: Port, event: PointerEvent): void;
  patchLayout(patch: LayoutPatch): void;
}

/** Absent when the diagram is read-only. */
export const CardActionsContext = createContext<CardActions | undefined>(undefined);

export const DetailContext = createContext<Detail>("near");

/** The port that an element of a card belongs to. */
export function portAt(target: EventTarget | null): Port | undefined {
  if (!(target instanceof Element)) return undefined;
  const label = target.closest<HTMLElement>("[data-card]")?.dataset.card;
  return label === undefined ? undefined : { label, role: target.closest<HTMLElement>("[data-role]")?.dataset.role };
}
