import type { WireRow } from "@typeloom/typedb/wire";
import { Maximize, Minus, Plus, Waypoints } from "lucide-react";
import { type Ref, useEffect, useImperativeHandle, useMemo, useRef, useState } from "react";
import type { InstanceRef } from "@/features/data/instance/instance-name.tsx";
import { InstancePanel } from "@/features/data/instance/instance-panel.tsx";
import { plural } from "@/lib/plural.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Spinner } from "@/ui/spinner.tsx";
import type { Captions } from "../answers/use-captions.ts";
import { drawPng, type Picture } from "../picture.ts";
import { answerGraph } from "./answer-graph.ts";
import { neighbourhoodGraph } from "./expansion.ts";
import { type GraphData, mergeGraphs, withCaptions, withoutDoubles } from "./graph-data.ts";
import { useDrawing } from "./use-drawing.ts";

interface GraphViewProps {
  rows: readonly WireRow[];
  structure: unknown;
  /** Absent while they load. */
  captions: Captions | undefined;
  ref: Ref<Picture>;
}

const MOST_ROWS = 10_000;

export function GraphView({ rows, structure, captions, ref }: GraphViewProps) {
  const answers = useMemo(() => answerGraph(rows.slice(0, MOST_ROWS), structure), [rows, structure]);
  const [expansions, setExpansions] = useState<ReadonlyMap<string, GraphData>>(new Map());
  const data = useMemo(
    () => (expansions.size > 0 ? withoutDoubles(mergeGraphs([answers, ...expansions.values()])) : answers),
    [answers, expansions],
  );
  const [selected, select] = useState<InstanceRef>();
  const container = useRef<HTMLDivElement>(null);
  const captioned = useMemo(() => captions && withCaptions(data, captions), [data, captions]);
  const { renderer, failed } = useDrawing(container, captioned);

  useEffect(() => {
    const pick = ({ node }: { node: string }) => select(renderer?.getGraph().getNodeAttribute(node, "instance"));
    const clear = () => select(undefined);
    renderer?.on("clickNode", pick).on("clickStage", clear);
    return () => void renderer?.off("clickNode", pick).off("clickStage", clear);
  }, [renderer]);

  useEffect(() => {
    const key = selected?.iid ?? "";
    if (!renderer?.getGraph().hasNode(key)) return;
    renderer.setNodeState(key, { isHighlighted: true });
    return () => void (renderer.getGraph().hasNode(key) && renderer.setNodeState(key, { isHighlighted: false }));
  }, [renderer, selected]);

  useImperativeHandle(
    ref,
    () => ({
      toPng() {
        // WebGL keeps a frame only until the browser shows it, so draw and copy in one go.
        const canvas = renderer?.refresh({ partialGraph: {} }).getStageCanvas();
        if (!canvas) return Promise.reject(new Error("The graph is still being drawn. Export it once it shows."));
        return drawPng(canvas.width, canvas.height, (context) => context.drawImage(canvas, 0, 0));
      },
    }),
    [renderer],
  );

  if (failed) {
    return (
      <Notice tone="warning" title="The graph cannot be drawn" className="m-3 flex-1 self-start">
        It needs WebGL 2, which this browser has turned off. The table holds the same answers.
      </Notice>
    );
  }
  const size = `${plural(data.nodes.length, "node")}, ${plural(data.edges.length, "edge")}`;
  return (
    <>
      <div className="relative min-w-0 flex-1 overflow-hidden">
        <div
          ref={container}
          role="img"
          aria-label={`Graph of ${size}`}
          aria-busy={!renderer}
          className="absolute inset-0"
        />
        <p className="pointer-events-none absolute bottom-2 left-2 flex items-center gap-2 rounded bg-surface/90 px-1.5 text-xs text-subtle">
          {!renderer && <Spinner />}
          {size}
          {rows.length > MOST_ROWS && `, from the first ${plural(MOST_ROWS, "answer")}`}
        </p>
        <div className="absolute right-3 bottom-3 flex rounded-lg border bg-raised p-0.5">
          <IconButton icon={Minus} label="Zoom out" onClick={() => renderer?.getCamera().zoomOut()} />
          <IconButton icon={Plus} label="Zoom in" onClick={() => renderer?.getCamera().zoomIn()} />
          <IconButton icon={Maximize} label="Fit to view" onClick={() => renderer?.getCamera().reset()} />
        </div>
      </div>
      {selected && (
        <InstancePanel
          instance={selected}
          onSelect={select}
          action={(found) => (
            <Button
              size="sm"
              icon={Waypoints}
              disabled={expansions.has(selected.iid)}
              onClick={() => setExpansions(new Map(expansions).set(selected.iid, neighbourhoodGraph(found)))}
            >
              Expand everything connected
            </Button>
          )}
        />
      )}
    </>
  );
}
