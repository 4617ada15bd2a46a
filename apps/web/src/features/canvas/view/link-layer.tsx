import { ViewportPortal } from "@xyflow/react";
import { memo, use } from "react";
import type { Route } from "../layout/routes.ts";
import { DetailContext } from "./diagram-context.ts";

/** More labels than this would cover each other. */
const MOST_LABELS = 14;

/** Every link under the cards, with those of the `lit` cards picked out and named. */
export function LinkLayer({ routes, lit }: { routes: readonly Route[]; lit: ReadonlySet<string> }) {
  const detailed = use(DetailContext);
  const picked = routes.filter(({ link }) => lit.has(link.source) || lit.has(link.target));
  const named = new Set(picked.length <= MOST_LABELS ? picked.filter(({ link }) => link.kind === "role") : []);
  const labelled = detailed
    ? routes.filter((route) => named.has(route) || (route.link.cardinality && !route.faint))
    : [];
  return (
    <ViewportPortal>
      <svg className="canvas-links" aria-hidden="true">
        <Strokes routes={routes} />
      </svg>
      <svg className="canvas-links canvas-links-lit" aria-hidden="true">
        <Strokes routes={picked} />
        {labelled.map((route) => (
          <text key={route.id} x={route.middle.x} y={route.middle.y - 6}>
            {named.has(route) ? `${route.link.row} ` : ""}
            {route.link.cardinality}
          </text>
        ))}
      </svg>
    </ViewportPortal>
  );
}

/** One path for each style of link, as thousands of elements would slow every frame. */
const Strokes = memo(function Strokes({ routes }: { routes: readonly Route[] }) {
  const styles = new Map<string, Route[]>();
  for (const route of routes) {
    const style = [route.link.kind, route.link.change, route.faint && "faint"].filter(Boolean).join(" ");
    const alike = styles.get(style) ?? [];
    styles.set(style, alike);
    alike.push(route);
  }
  return [...styles].map(([style, alike]) => (
    <g key={style} data-style={style}>
      <path className="canvas-link" d={alike.map((route) => route.path).join("")} />
      <path className="canvas-link-tip" d={alike.map((route) => route.tip).join("")} />
    </g>
  ));
});
