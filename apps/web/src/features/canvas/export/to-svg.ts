import type { Card, Graph, Row, TypeKind } from "../graph/graph.ts";
import { cardSize, HEADER_HEIGHT, rowMiddle, subtitle } from "../layout/card-size.ts";
import { type Box, bounds } from "../layout/geometry.ts";
import type { Group, Layout, Note } from "../layout/layout-file.ts";
import type { Boxes } from "../layout/place.ts";
import { type Route, routeLinks } from "../routing/routes.ts";

export type Palette = Readonly<Record<TypeKind | "background" | "card" | "border" | "text" | "muted", string>>;

export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

const NOTE_LINE = 18;

const SHAPES: Readonly<Record<TypeKind, string>> = {
  entity: "M-5-5h10v10h-10z",
  relation: "M0-6.5L6.5 0L0 6.5L-6.5 0z",
  attribute: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
};

/** A drawing that stands alone: plain shapes and text, with no script, stylesheet or foreign object. */
export function toSvg(graph: Graph, boxes: Boxes, layout: Pick<Layout, "notes" | "groups">, palette: Palette): Drawing {
  const [notes, groups] = [[...layout.notes.values()], [...layout.groups.values()]];
  const { x, y, width, height } = bounds([...boxes.values(), ...notes, ...groups], 70);
  const routes = routeLinks(graph, boxes, notes);
  const layer = (drawn: readonly Route[], opacity: number) =>
    element("g", { opacity }, drawn.map((route) => drawRoute(route, palette)).join("\n"));
  const body = [
    element("rect", { x, y, width, height, fill: palette.background }),
    ...groups.map((group) => drawGroup(group, palette)),
    // Opacity is set on whole layers, or lines would darken where they run together.
    layer(
      routes.filter(({ faint }) => faint),
      0.2,
    ),
    layer(
      routes.filter(({ faint }) => !faint),
      0.75,
    ),
    ...graph.cards.map((card) => drawCard(card, boxes.get(card.label) ?? { x, y, ...cardSize(card) }, palette)),
    ...notes.map((note) => drawNote(note, palette)),
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", viewBox: `${x} ${y} ${width} ${height}`, width, height };
  const font = { "font-family": "Inter, system-ui, sans-serif", "font-size": 12 };
  return { svg: element("svg", { ...root, ...font }, `\n${body.join("\n")}\n`), width, height };
}

function drawRoute({ link, path, tip, label }: Route, palette: Palette): string {
  const stroke = { sub: palette.muted, role: palette.relation, owns: palette.attribute }[link.kind];
  const parts = [
    element("path", { d: path, fill: "none", "stroke-dasharray": link.kind === "sub" ? "5 4" : "none" }),
    element("path", { d: tip, fill: link.kind === "sub" ? palette.background : stroke }),
    link.cardinality &&
      text(link.cardinality, {
        ...label,
        y: label.y - 8,
        fill: palette.muted,
        stroke: "none",
        "text-anchor": "middle",
      }),
  ];
  return element("g", { stroke, "stroke-width": 1.25 }, parts.join(""));
}

function drawCard(card: Card, { x, y, width, height }: Box, palette: Palette): string {
  const colour = palette[card.kind];
  const under = subtitle(card);
  const parts = [
    element("rect", {
      width,
      height,
      rx: 8,
      fill: palette.card,
      stroke: palette.border,
      "stroke-dasharray": card.abstract ? "4 3" : "none",
    }),
    element("rect", { width, height: HEADER_HEIGHT, rx: 8, fill: colour, opacity: 0.1 }),
    element("path", { d: SHAPES[card.kind], transform: `translate(18 ${HEADER_HEIGHT / 2})`, fill: colour }),
    text(card.label, {
      x: 32,
      y: under ? 14 : HEADER_HEIGHT / 2,
      fill: palette.text,
      "font-size": 13,
      "font-weight": 600,
    }),
    under && text(under, { x: 32, y: 29, fill: palette.muted, "font-size": 10 }),
    ...card.rows.map((row, index) => drawRow(row, rowMiddle(index), width, palette)),
  ];
  return element("g", { transform: `translate(${x} ${y})` }, parts.join(""));
}

function drawRow(row: Row, y: number, width: number, palette: Palette): string {
  const kind = row.kind === "role" ? "relation" : "attribute";
  const detail = [row.mark, row.detail, row.cardinality].filter(Boolean).join("  ");
  return [
    row.kind === "folded"
      ? ""
      : element("path", { d: SHAPES[kind], transform: `translate(18 ${y}) scale(.55)`, fill: palette[kind] }),
    text(row.label, { x: 32, y, fill: row.inheritedFrom ? palette.muted : palette.text }),
    text(detail, { x: width - 12, y, fill: palette.muted, "font-size": 10.5, "text-anchor": "end" }),
  ].join("");
}

function drawGroup({ title, ...box }: Group, palette: Palette): string {
  const frame = element("rect", { ...box, rx: 14, fill: palette.muted, "fill-opacity": 0.06, stroke: palette.border });
  return (
    frame + text(title, { x: box.x + 16, y: box.y + 20, fill: palette.muted, "font-size": 14, "font-weight": 600 })
  );
}

function drawNote({ text: prose, ...box }: Note, palette: Palette): string {
  const columns = Math.max(1, Math.floor((box.width - 24) / 6.5));
  const wrap = new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, "gu");
  const lines = prose.split("\n").flatMap((line) => line.match(wrap) ?? [""]);
  const shown = lines.slice(0, Math.floor((box.height - 12) / NOTE_LINE));
  const written = shown.map((line, index) =>
    text(line, { x: box.x + 12, y: box.y + 20 + index * NOTE_LINE, fill: palette.text }),
  );
  return element("rect", { ...box, rx: 6, fill: "#eab308", "fill-opacity": 0.18 }) + written.join("");
}

type Attributes = Readonly<Record<string, string | number>>;

function text(content: string, attributes: Attributes): string {
  return element("text", { ...attributes, "dominant-baseline": "central" }, escapeXml(content));
}

function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  return `<${name}${written.join("")}>${content}</${name}>`;
}

/** XML has no way to write most control characters. */
function escapeXml(content: string): string {
  return content.replace(/\p{Cc}/gu, " ").replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
