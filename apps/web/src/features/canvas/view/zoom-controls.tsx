import { Panel, useReactFlow, useViewportStore } from "@xyflow/react";
import { Maximize, Minus, Plus } from "lucide-react";
import { IconButton } from "@/ui/button.tsx";

const SMOOTH = { duration: 150 };

export function ZoomControls({ onFit }: { onFit(): void }) {
  const { zoomIn, zoomOut } = useReactFlow();
  const percent = useViewportStore(({ transform }) => Math.round(transform[2] * 100));
  return (
    <Panel position="bottom-left" className="canvas-bar">
      <IconButton icon={Minus} label="Zoom out" onClick={() => zoomOut(SMOOTH)} />
      <span className="w-9 text-center text-xs text-muted tabular-nums">{percent}%</span>
      <IconButton icon={Plus} label="Zoom in" onClick={() => zoomIn(SMOOTH)} />
      <IconButton icon={Maximize} label="Fit to view" onClick={onFit} />
    </Panel>
  );
}
