import { ReactFlowProvider } from "@xyflow/react";
import { type ReactNode, useMemo, useState } from "react";
import type { Graph } from "../graph/graph.ts";
import type { Layout } from "../layout/layout-file.ts";
import { usePicture } from "../layout/use-picture.ts";
import { Diagram } from "./diagram.tsx";
import { cardId, labelOf } from "./nodes.ts";

export interface Selectable {
  /** The label of a type. Without it the canvas keeps its own selection. */
  selected?: string | undefined;
  onSelect?(label: string | undefined): void;
}

interface StillCanvasProps extends Selectable {
  graph: Graph;
  layout: Layout;
  view: string;
  whenEmpty: string;
  children?: ReactNode;
}

/** A diagram to look at and move around in. */
export function StillCanvas({ graph, layout, view, whenEmpty, selected, onSelect, children }: StillCanvasProps) {
  const picture = usePicture(graph, layout.positions, view);
  const [own, setOwn] = useState<string>();
  const label = selected ?? own;
  const selection = useMemo(() => new Set(label === undefined ? [] : [cardId(label)]), [label]);

  function select(ids: ReadonlySet<string>): void {
    const chosen = labelOf([...ids].at(-1) ?? "");
    setOwn(chosen);
    onSelect?.(chosen);
  }

  return (
    <div className="canvas-frame">
      {picture && graph.cards.length > 0 ? (
        <ReactFlowProvider>
          <Diagram picture={picture} extras={layout} selection={selection} onSelect={select} />
        </ReactFlowProvider>
      ) : (
        <p role="status" className="canvas-message">
          {picture ? whenEmpty : "Arranging the schema…"}
        </p>
      )}
      {children}
    </div>
  );
}
