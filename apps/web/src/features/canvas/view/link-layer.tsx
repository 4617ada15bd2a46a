import { memo, useMemo } from "react";
import { overlaps } from "../layout/geometry.ts";
import type { Route } from "../routing/routes.ts";
import type { Sight } from "./use-sight.ts";

/** Links that lie in one square of this size share a path. One path for all would be stroked whole for every tile. */
const BATCH = 700;

interface LinkLayerProps {
  routes: readonly Route[];
  sight: Sight;
  /** Labels of cards. */
  lit: ReadonlySet<string>;
}

/** Every link in sight, with those of the `lit` cards picked out. It belongs among the nodes, over groups and under cards. */
export function LinkLayer({ routes, sight, lit }: LinkLayerProps) {
  const shown = useMemo(() => routes.filter(({ extent }) => overlaps(extent, sight.area)), [routes, sight]);
  // A card names its supertype, so a distant one needs no line.
  const resting = useMemo(() => shown.filter(({ link, faint }) => !(faint && link.kind === "sub")), [shown]);
  const picked = shown.filter(({ link }) => lit.has(link.source) || lit.has(link.target));
  const labelled = sight.detail === "far" ? [] : shown.filter(({ link }) => link.cardinality);
  return (
    <>
      <svg className="canvas-links" aria-hidden="true">
        <Strokes routes={resting} />
      </svg>
      <svg className="canvas-links canvas-links-lit" aria-hidden="true">
        <Strokes routes={picked} />
        {labelled.map(({ key, label, link }) => (
          <text key={key} x={label.x} y={label.y - 4}>
            {link.cardinality}
          </text>
        ))}
      </svg>
    </>
  );
}

const Strokes = memo(function Strokes({ routes }: { routes: readonly Route[] }) {
  const batches = new Map<string, { style: string; paths: string; tips: string }>();
  for (const { link, faint, extent, path, tip } of routes.toSorted((a, b) => Number(b.faint) - Number(a.faint))) {
    const style = `${link.kind} ${link.change ?? (faint ? "faint" : "")}`;
    const key = `${style} ${Math.floor(extent.x / BATCH)} ${Math.floor(extent.y / BATCH)}`;
    const batch = batches.get(key) ?? { style, paths: "", tips: "" };
    batches.set(key, batch);
    batch.paths += path;
    batch.tips += tip;
  }
  return [...batches].map(([key, { style, paths, tips }]) => (
    <g key={key} data-style={style}>
      <path className="canvas-link" d={paths} />
      <path d={tips} />
    </g>
  ));
});
