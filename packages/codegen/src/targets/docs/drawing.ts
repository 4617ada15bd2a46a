import { type Content, type Html, html } from "./html.ts";
import { type Documented, kindOf, type Site } from "./site.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const NODE_HEIGHT = 28;
const CHARACTER_WIDTH = 7.4;

export function widthOf(text: string): number {
  return Math.ceil(text.length * CHARACTER_WIDTH) + 28;
}

/** A box for an entity, a hexagon for a relation and a pill for an attribute, centred on the point. */
export function node(site: Site, type: Documented, { x, y }: Point): Html {
  const [w, h] = [Math.round(widthOf(type.label) / 2), NODE_HEIGHT / 2];
  const kind = kindOf(type);
  const shape =
    kind === "relation"
      ? html`<path d="M${-w} 0l10 ${-h}H${w - 10}L${w} 0l-10 ${h}H${10 - w}z"/>`
      : html`<rect x="${-w}" y="${-h}" width="${2 * w}" height="${2 * h}" rx="${kind === "entity" ? 4 : h}"/>`;
  return html`<a href="${site.pathOf(type)}" class="node ${kind}${type.abstract && " abstract"}" transform="translate(${Math.round(x)} ${Math.round(y)})">${shape}<text>${type.label}</text></a>\n`;
}

export function edge(path: string, isSubtype: boolean): Html {
  return html`<path class="edge${isSubtype && " sub"}" d="${path}"/>\n`;
}

export function caption(text: string, { x, y }: Point, anchor: "start" | "middle" | "end" = "middle"): Html {
  return html`<text class="caption" x="${Math.round(x)}" y="${Math.round(y)}" text-anchor="${anchor}">${text}</text>\n`;
}

export function diagram(title: string, width: number, height: number, content: Content): Html {
  const [w, h] = [Math.ceil(width), Math.ceil(height)];
  return html`<figure><svg aria-label="${title}" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}">
${content}</svg></figure>
`;
}
