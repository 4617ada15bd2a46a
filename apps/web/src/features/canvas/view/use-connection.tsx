import { useReactFlow, ViewportPortal } from "@xyflow/react";
import { type PointerEvent as ReactPointerEvent, useCallback, useState } from "react";
import type { Point } from "../layout/geometry.ts";
import { type DiagramEditing, type Port, portAt } from "./diagram-context.ts";

/** Dragging from a port: the line that follows the pointer, and the connection that its drop makes. */
export function useConnection(editing: DiagramEditing | undefined) {
  const { screenToFlowPosition } = useReactFlow();
  const [line, setLine] = useState<{ from: Point; to: Point }>();

  const start = useCallback(
    (port: Port, pressed: ReactPointerEvent) => {
      pressed.preventDefault();
      const onCanvas = ({ clientX, clientY }: { clientX: number; clientY: number }) =>
        screenToFlowPosition({ x: clientX, y: clientY }, { snapToGrid: false });
      const from = onCanvas(pressed);
      const dragging = new AbortController();
      const listening = { signal: dragging.signal };
      const stop = () => {
        dragging.abort();
        setLine(undefined);
      };
      const drop = ({ clientX: x, clientY: y }: PointerEvent) => {
        const target = portAt(document.elementFromPoint(x, y));
        stop();
        if (target && (target.label !== port.label || target.role !== port.role))
          editing?.connect(port, target, { x, y });
      };
      window.addEventListener("pointermove", (event) => setLine({ from, to: onCanvas(event) }), listening);
      window.addEventListener("pointerup", drop, listening);
      window.addEventListener("pointercancel", stop, listening);
      window.addEventListener("keydown", ({ key }) => key === "Escape" && stop(), listening);
    },
    [editing, screenToFlowPosition],
  );

  const middle = line && (line.from.x + line.to.x) / 2;
  const preview = line && (
    <ViewportPortal>
      <svg className="canvas-connection" aria-hidden="true">
        <path
          d={`M${line.from.x} ${line.from.y}C${middle} ${line.from.y} ${middle} ${line.to.y} ${line.to.x} ${line.to.y}`}
        />
      </svg>
    </ViewportPortal>
  );
  return { start, preview };
}
