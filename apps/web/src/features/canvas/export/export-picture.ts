import type { Layout } from "../layout/layout-file.ts";
import type { Picture } from "../layout/use-picture.ts";
import { toMermaid } from "./to-mermaid.ts";
import { type Drawing, type Palette, toSvg } from "./to-svg.ts";

export type PictureFormat = "svg" | "png" | "mmd";

/** Browsers refuse a canvas that is much larger. */
const MOST_PIXELS = 64_000_000;
const LONGEST_SIDE = 16_000;

/** The picture as a file, in the colours of the page's present theme. */
export async function exportPicture(
  picture: Picture,
  extras: Pick<Layout, "notes" | "groups">,
  format: PictureFormat,
): Promise<Blob> {
  if (format === "mmd") return new Blob([toMermaid(picture.graph)], { type: "text/plain" });
  const drawing = toSvg(picture.graph, picture.boxes, extras, pagePalette());
  return format === "svg" ? new Blob([drawing.svg], { type: "image/svg+xml" }) : rasterise(drawing);
}

function pagePalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim();
  return {
    entity: token("entity"),
    relation: token("relation"),
    attribute: token("attribute"),
    background: token("canvas"),
    card: token("surface"),
    border: token("line-strong"),
    text: token("fg"),
    muted: token("subtle"),
  };
}

async function rasterise({ svg, width, height }: Drawing): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(2, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
