"use client";

import { type NodeChangeset, ReactFlow } from "@xyflow/react";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { bounds, GRID, overlaps } from "../layout/geometry.ts";
import type { Layout, LayoutPatch } from "../layout/layout-file.ts";
import type { Boxes } from "../layout/place.ts";
import type { Picture } from "../layout/use-picture.ts";
import { useRoutes } from "../routing/use-routes.ts";
import { CardActionsContext, DetailContext, type DiagramEditing } from "./diagram-context.ts";
import { GroupFrame, NoteCard } from "./extras.tsx";
import { LinkLayer } from "./link-layer.tsx";
import { Minimap } from "./minimap.tsx";
import { boxOf, type CardMarks, cardId, createNodeRecycler, type DiagramNode, labelOf, nodesOf } from "./nodes.ts";
import { TypeCard } from "./type-card.tsx";
import { useCamera, ZOOM } from "./use-camera.ts";
import { useCompositedPan } from "./use-composited-pan.ts";
import { useConnection } from "./use-connection.tsx";
import { applyMoves, type Moves, useMoves } from "./use-moves.ts";
import { useSight } from "./use-sight.ts";
import { ZoomControls } from "./zoom-controls.tsx";
import "@xyflow/react/base.css";
import "./canvas.css";

const NODE_TYPES = { card: TypeCard, note: NoteCard, frame: GroupFrame };
const SNAP: [number, number] = [GRID, GRID];
const MULTIPLE = ["Meta", "Control", "Shift"];

/** A schema that would be specks if it were fitted opens on its middle instead. */
const LEAST_OPENING_ZOOM = 0.14;

export interface DiagramProps {
  picture: Picture;
  extras?: Pick<Layout, "notes" | "groups"> | undefined;
  marks?: ReadonlyMap<string, CardMarks>;
  /** Node ids. */
  selection: ReadonlySet<string>;
  onSelect(selection: ReadonlySet<string>): void;
  editing?: DiagramEditing | undefined;
  children?: ReactNode;
}

/** Draws a picture, and holds nothing of the schema itself. Use it within a `ReactFlowProvider`. */
export function Diagram({ picture, extras, marks, selection, onSelect, editing, children }: DiagramProps) {
  const { graph, boxes } = picture;
  const camera = useCamera();
  const canvas = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<string>();
  const [nodeLayer, setNodeLayer] = useState<Element | null>();
  const [opening, setOpening] = useState<object>();
  const sight = useSight(opening);
  useCompositedPan(nodeLayer?.parentElement);
  const [recycle] = useState(createNodeRecycler);

  const resting = useMemo(
    () => recycle(nodesOf({ graph, boxes, extras, marks, selection })),
    [recycle, graph, boxes, extras, marks, selection],
  );
  const { moves, follow } = useMoves(resting, (dropped) => editing?.patchLayout(patchOf(resting, dropped)));
  const nodes = useMemo(
    () => applyMoves(resting, moves).filter((node) => sight && (node.selected || overlaps(boxOf(node), sight.area))),
    [resting, moves, sight],
  );
  const moved = useMemo(() => withMoves(boxes, moves), [boxes, moves]);
  const routes = useRoutes(graph, moved, extras?.notes, moves.size > 0);
  const lit = new Set([...selection, hovered ?? ""].flatMap((id) => labelOf(id) ?? []));

  const connection = useConnection(editing);
  const actions = useMemo(
    () => editing && { startConnection: connection.start, patchLayout: editing.patchLayout },
    [editing, connection.start],
  );

  const whole = () =>
    bounds([...boxes.values(), ...(extras?.notes.values() ?? []), ...(extras?.groups.values() ?? [])]);
  const frame = useEffectEvent((_view: string, _arranged: number) => {
    const chosen = picture.view === "" ? boxes.get([...lit][0] ?? "") : undefined;
    camera.fit(chosen ? bounds([chosen], 250) : bounds([whole()], 1), {
      animate: false,
      leastZoom: LEAST_OPENING_ZOOM,
    });
    setOpening({});
  });
  useEffect(() => {
    if (nodeLayer) frame(picture.view, picture.arranged);
  }, [nodeLayer, picture.view, picture.arranged]);

  function onNodesChange(changes: NodeChangeset<DiagramNode>): void {
    const chosen = changes.getByType("select");
    const isSelected = (id: string) => chosen.findLast((change) => change.id === id)?.selected ?? true;
    if (chosen.length > 0) onSelect(new Set([...selection, ...chosen.map(({ id }) => id)].filter(isSelected)));
    follow(changes.toArray());
  }

  return (
    <CardActionsContext value={actions}>
      <DetailContext value={sight?.detail ?? "far"}>
        <ReactFlow
          className="canvas"
          aria-label="Schema canvas"
          ref={canvas}
          data-detail={sight?.detail}
          data-connecting={connection.preview ? true : undefined}
          nodes={nodes}
          nodeTypes={NODE_TYPES}
          onInit={() => setNodeLayer(canvas.current?.querySelector(".react-flow__nodes"))}
          onNodesChange={onNodesChange}
          onNodeMouseEnter={(_, node) => setHovered(node.id)}
          onNodeMouseLeave={() => setHovered(undefined)}
          nodesDraggable={editing !== undefined}
          nodesConnectable={false}
          elevateNodesOnSelect={false}
          selectNodesOnDrag={false}
          deleteKeyCode={null}
          multiSelectionKeyCode={MULTIPLE}
          zoomOnDoubleClick={false}
          minZoom={ZOOM.least}
          maxZoom={ZOOM.most}
          snapToGrid
          snapGrid={SNAP}
          attributionPosition="bottom-center"
        >
          {sight && nodeLayer && createPortal(<LinkLayer routes={routes} sight={sight} lit={lit} />, nodeLayer)}
          {connection.preview}
          <ZoomControls onFit={() => camera.fit(whole())} />
          {sight && <Minimap picture={picture} />}
          {children}
        </ReactFlow>
      </DetailContext>
    </CardActionsContext>
  );
}

function withMoves(boxes: Boxes, moves: Moves): Boxes {
  return moves.size === 0 ? boxes : new Map([...boxes].map(([label, box]) => [label, moves.get(cardId(label)) ?? box]));
}

function patchOf(nodes: readonly DiagramNode[], moves: Moves): LayoutPatch {
  return Object.fromEntries(
    nodes.flatMap((node) => {
      const moved = moves.get(node.id);
      return moved ? [[node.id, { ...(node.type === "card" ? {} : node.data), x: moved.x, y: moved.y }]] : [];
    }),
  );
}
