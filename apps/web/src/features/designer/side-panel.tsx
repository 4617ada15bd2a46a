import { type CSSProperties, type ReactNode, useState } from "react";

const WIDTH = { least: 320, usual: 400, most: 1100, step: 40 };

/** The column beside the canvas. Its edge drags, or moves by the arrow keys. */
export function SidePanel({ children }: { children: ReactNode }) {
  const [width, setWidth] = useState(WIDTH.usual);
  const resize = (wanted: number) => setWidth(Math.round(Math.min(WIDTH.most, Math.max(WIDTH.least, wanted))));
  return (
    <div
      className="relative flex min-h-0 shrink-0 flex-col bg-surface max-md:h-3/5 max-md:border-t md:w-(--width) md:max-w-[65%] md:border-l"
      style={{ "--width": `${width}px` } as CSSProperties}
    >
      <hr
        aria-label="Width of the editor"
        aria-orientation="vertical"
        aria-valuenow={width}
        aria-valuemin={WIDTH.least}
        aria-valuemax={WIDTH.most}
        tabIndex={0}
        className="absolute inset-y-0 -left-1 z-20 h-full w-1.5 cursor-col-resize touch-none border-0 hover:bg-accent/40 max-md:hidden"
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={({ currentTarget, pointerId, clientX }) =>
          currentTarget.hasPointerCapture(pointerId) && resize(innerWidth - clientX)
        }
        onKeyDown={({ key }) =>
          resize(width + (key === "ArrowLeft" ? WIDTH.step : key === "ArrowRight" ? -WIDTH.step : 0))
        }
      />
      {children}
    </div>
  );
}
