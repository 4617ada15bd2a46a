import type { Node } from "@xyflow/react";
import { type Card, type Graph, neighbourhood } from "../graph/graph.ts";
import type { Box } from "../layout/geometry.ts";
import type { Group, Layout, Note } from "../layout/layout-file.ts";
import type { Boxes } from "../layout/place.ts";

/** What is drawn on a card besides its type. */
export interface CardMarks {
  readonly problem?: { readonly severity: "error" | "warning"; readonly message: string } | undefined;
}

export type TypeNode = Node<{ card: Card; marks: CardMarks | undefined }, "card">;
export type NoteNode = Node<Note, "note">;
export type GroupNode = Node<Group, "frame">;

/** A node's id is its key in layout.json. */
export type DiagramNode = TypeNode | NoteNode | GroupNode;

export const cardId = (label: string) => `type:${label}` as const;

export function labelOf(id: string): string | undefined {
  return id.startsWith("type:") ? id.slice("type:".length) : undefined;
}

interface Scene {
  readonly graph: Graph;
  readonly boxes: Boxes;
  readonly extras: Pick<Layout, "notes" | "groups"> | undefined;
  readonly marks: ReadonlyMap<string, CardMarks> | undefined;
  readonly selection: ReadonlySet<string>;
}

export function nodesOf({ graph, boxes, extras, marks, selection }: Scene): DiagramNode[] {
  const linked = neighbourhood(
    graph,
    [...selection].flatMap((id) => labelOf(id) ?? []),
  );
  // With a size and no handles to find, React Flow shows a node without measuring it.
  const base = (id: string, { x, y, width, height }: Box) => ({
    id,
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles: [],
    selected: selection.has(id),
  });
  return [
    ...[...(extras?.groups ?? [])].map(
      ([id, data]): GroupNode => ({
        ...base(`group:${id}`, data),
        type: "frame",
        data,
        zIndex: -2,
        dragHandle: ".canvas-group-title",
        ariaLabel: `group ${data.title}`,
      }),
    ),
    ...graph.cards.flatMap((card): TypeNode[] => {
      const box = boxes.get(card.label);
      const data = { card, marks: marks?.get(card.label) };
      return box
        ? [
            {
              ...base(cardId(card.label), box),
              type: "card",
              data,
              className: linked.has(card.label) ? `${card.kind} linked` : card.kind,
              ariaLabel: `${card.kind} ${card.label}`,
            },
          ]
        : [];
    }),
    ...[...(extras?.notes ?? [])].map(
      ([id, data]): NoteNode => ({ ...base(`note:${id}`, data), type: "note", data, ariaLabel: "note" }),
    ),
  ];
}

/** Returns a function that gives back the earlier object for each unchanged node, so that React skips its card. */
export function createNodeRecycler(): (nodes: readonly DiagramNode[]) => DiagramNode[] {
  let known = new Map<string, DiagramNode>();
  return (nodes) => {
    const recycled = nodes.map((node) => {
      const earlier = known.get(node.id);
      return earlier && isSameNode(earlier, node) ? earlier : node;
    });
    known = new Map(recycled.map((node) => [node.id, node]));
    return recycled;
  };
}

function isSameNode(a: DiagramNode, b: DiagramNode): boolean {
  if (a.selected !== b.selected || a.className !== b.className) return false;
  if (a.position.x !== b.position.x || a.position.y !== b.position.y) return false;
  if (a.type !== "card" || b.type !== "card") return a.data === b.data;
  const [before, after] = [a.data.marks?.problem, b.data.marks?.problem];
  return a.data.card === b.data.card && before?.severity === after?.severity && before?.message === after?.message;
}

export function boxOf({ position, width = 0, height = 0 }: DiagramNode): Box {
  return { x: position.x, y: position.y, width, height };
}
