import { Panel, useReactFlow, useReactFlowStoreApi } from "@xyflow/react";
import { type PointerEvent, useEffect, useMemo, useRef } from "react";
import { bounds, encloses } from "../layout/geometry.ts";
import type { Picture } from "../layout/use-picture.ts";
import { visibleBox } from "./use-camera.ts";

const LARGEST = { width: 150, height: 110 };
const PADDING = 60;
const KINDS = ["entity", "relation", "attribute"] as const;

/** The whole picture in small, while some of it is out of view. Its window follows the camera without a render. */
export function Minimap({ picture: { graph, boxes } }: { picture: Picture }) {
  const { viewportStore } = useReactFlowStoreApi();
  const { setCenter, getZoom } = useReactFlow();
  const frame = useRef<HTMLDivElement>(null);
  const lens = useRef<HTMLDivElement>(null);
  const whole = useMemo(() => bounds([...boxes.values()], PADDING), [boxes]);
  const scale = Math.min(LARGEST.width / whole.width, LARGEST.height / whole.height);

  const outlines = useMemo(() => {
    const paths = { entity: "", relation: "", attribute: "" };
    for (const { label, kind } of graph.cards) {
      const box = boxes.get(label);
      if (box) paths[kind] += `M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z`;
    }
    return paths;
  }, [graph, boxes]);

  useEffect(() => {
    function follow(): void {
      if (!frame.current || !lens.current) return;
      const view = visibleBox(viewportStore.getState());
      frame.current.hidden = boxes.size === 0 || encloses(bounds([view], PADDING), whole);
      const pixels = (length: number) => `${Math.round(length * scale)}px`;
      Object.assign(lens.current.style, {
        transform: `translate(${pixels(view.x - whole.x)}, ${pixels(view.y - whole.y)})`,
        width: pixels(view.width),
        height: pixels(view.height),
      });
    }
    follow();
    return viewportStore.subscribe(follow);
  }, [viewportStore, boxes, whole, scale]);

  function steer({ currentTarget, pointerId, clientX, clientY, type }: PointerEvent<SVGSVGElement>): void {
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    void setCenter(whole.x + (clientX - left) / scale, whole.y + (clientY - top) / scale, { zoom: getZoom() });
  }

  return (
    <Panel ref={frame} position="bottom-right" className="canvas-bar">
      <div className="canvas-minimap">
        <svg
          role="img"
          aria-label="Minimap"
          width={whole.width * scale}
          height={whole.height * scale}
          viewBox={`${whole.x} ${whole.y} ${whole.width} ${whole.height}`}
          onPointerDown={steer}
          onPointerMove={steer}
        >
          {KINDS.map((kind) => (
            <path key={kind} className={kind} d={outlines[kind]} />
          ))}
        </svg>
        <div ref={lens} />
      </div>
    </Panel>
  );
}
