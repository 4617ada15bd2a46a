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
import { type GraphData, mergeGraphs, withoutDoubles } from "./graph-data.ts";
import type { Drawing } from "./renderer.ts";
import { useDrawing } from "./use-drawing.ts";

interface GraphViewProps {
  rows: readonly WireRow[];
  structure: unknown;
  captions: Captions;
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
  const { renderer, settled, failed } = useDrawing(container, data);

  useEffect(() => {
    renderer?.on("clickNode", ({ node }) => select(renderer.getGraph().getNodeAttribute(node, "node").instance));
    renderer?.on("clickStage", () => select(undefined));
  }, [renderer]);

  useEffect(() => {
    if (settled && renderer) applyCaptions(renderer.getGraph(), captions);
  }, [renderer, settled, captions]);

  useEffect(() => {
    const key = selected?.iid ?? "";
    if (!settled || !renderer?.getGraph().hasNode(key)) return;
    renderer.setNodeState(key, { isHighlighted: true });
    return () => void (renderer.getGraph().hasNode(key) && renderer.setNodeState(key, { isHighlighted: false }));
  }, [renderer, settled, selected]);

  useImperativeHandle(
    ref,
    () => ({
      toPng() {
        // WebGL keeps a frame only until the browser shows it, so draw and copy in one go.
        const canvas = renderer?.refresh().getStageCanvas();
        return drawPng(canvas?.width ?? 1, canvas?.height ?? 1, (context) => canvas && context.drawImage(canvas, 0, 0));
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
          aria-busy={!settled}
          className="absolute inset-0"
        />
        <p className="pointer-events-none absolute bottom-2 left-2 flex items-center gap-2 rounded bg-surface/90 px-1.5 text-xs text-subtle">
          {!settled && <Spinner />}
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

/** An instance goes by its name, unless that name is already drawn beside it as an attribute. */
function applyCaptions(drawing: Drawing, captions: Captions): void {
  drawing.updateEachNodeAttributes((key, attributes) => {
    const { node } = attributes;
    const caption = node.instance && (node.instance.caption ?? captions[key]);
    if (!caption) return attributes;
    const repeated = drawing.someOutNeighbor(
      key,
      (_, other) => other.node.kind === "attribute" && other.node.label === caption,
    );
    return { ...attributes, node: { ...node, label: repeated ? (node.type ?? "") : caption } };
  });
}
