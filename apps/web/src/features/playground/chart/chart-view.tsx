import { type Ref, useImperativeHandle, useRef, useState } from "react";
import { Segmented } from "@/ui/segmented.tsx";
import { drawPng, type Picture, shorten, themeValue } from "../picture.ts";
import type { Series } from "./chart-series.ts";

const MOST_BARS = 100;
const [WIDTH, ROW, MARGIN] = [860, 28, 16];
const CHARACTER_WIDTH = 6.8;

export function ChartView({ series, ref }: { series: readonly Series[]; ref: Ref<Picture> }) {
  const [name, setName] = useState<string>();
  const shown = series.find((each) => each.name === name) ?? series[0];
  const all = shown?.bars ?? [];
  const bars = all.slice(0, MOST_BARS);
  const height = bars.length * ROW + 2 * MARGIN;
  const svg = useRef<SVGSVGElement>(null);
  useImperativeHandle(ref, () => ({ toPng: () => rasterise(svg.current, height) }), [height]);

  const widest = (texts: string[], most: number) =>
    Math.min(most, Math.max(...texts.map(({ length }) => length))) * CHARACTER_WIDTH + 12;
  const left =
    MARGIN +
    widest(
      bars.map(({ label }) => label),
      36,
    );
  const right =
    WIDTH -
    MARGIN -
    widest(
      bars.map(({ text }) => text),
      24,
    );
  const [low, high] = [
    Math.min(0, ...bars.map(({ amount }) => amount)),
    Math.max(0, ...bars.map(({ amount }) => amount)),
  ];
  const xOf = (amount: number) => left + ((amount - low) / (high - low || 1)) * (right - left);

  return (
    <section aria-label="Chart" className="min-w-0 flex-1 overflow-auto">
      <div className="mx-auto w-fit max-w-full py-3">
        <div className="flex items-center gap-3 px-4 text-xs text-subtle">
          {series.length > 1 && (
            <Segmented
              label="Measure"
              value={shown?.name ?? ""}
              onChange={setName}
              options={series.map((each) => ({ value: each.name, label: each.name }))}
            />
          )}
          {all.length > bars.length && `The first ${bars.length} of ${all.length.toLocaleString("en")} answers.`}
        </div>
        <svg
          ref={svg}
          aria-label={`Bar chart of ${shown?.name}`}
          viewBox={`0 0 ${WIDTH} ${height}`}
          width={WIDTH}
          height={height}
          fontSize={12}
          fontFamily="Inter Variable, sans-serif"
          className="h-auto max-w-full"
        >
          {Array.from(bars.entries(), ([row, { label, amount, text }]) => (
            <g key={row} transform={`translate(0 ${MARGIN + row * ROW})`}>
              <title>{`${label}: ${text}`}</title>
              <text x={left - 12} y={18} textAnchor="end" fill="var(--muted)">
                {shorten(label, 36)}
              </text>
              <rect
                x={xOf(Math.min(0, amount))}
                y={5}
                width={Math.abs(xOf(amount) - xOf(0))}
                height={ROW - 10}
                rx={3}
                fill="var(--accent-solid)"
              />
              <text x={xOf(Math.max(0, amount)) + 8} y={18} fill="var(--fg)">
                {text}
              </text>
            </g>
          ))}
          <path d={`M${xOf(0)} ${MARGIN}V${height - MARGIN}`} stroke="var(--line-strong)" />
        </svg>
      </div>
    </section>
  );
}

async function rasterise(svg: SVGSVGElement | null, height: number): Promise<Blob> {
  const markup = svg ? new XMLSerializer().serializeToString(svg) : "";
  // An SVG that is loaded as an image cannot see the page's variables.
  const themed = markup.replace(
    /(fill|stroke)="var\(--([\w-]+)\)"/g,
    (_, property, name) => `${property}="${themeValue(name)}"`,
  );
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(themed)}` });
  await image.decode();
  return drawPng(2 * WIDTH, 2 * height, (context) => context.drawImage(image, 0, 0, 2 * WIDTH, 2 * height));
}
