import { z } from "zod";
import { filterSchema } from "../graph/filter.ts";
import type { Point, Positions } from "./geometry.ts";

const FORMAT_VERSION = 1;

const point = z.object({ x: z.number(), y: z.number() });
const box = point.extend({ width: z.number().positive(), height: z.number().positive() });
const note = box.extend({ text: z.string() });
const group = box.extend({ title: z.string() });
const view = z.object({ title: z.string(), filter: filterSchema });

export type Note = z.infer<typeof note>;
export type Group = z.infer<typeof group>;
export type SavedView = z.infer<typeof view>;

export interface Layout {
  readonly positions: Positions;
  readonly notes: ReadonlyMap<string, Note>;
  readonly groups: ReadonlyMap<string, Group>;
  readonly views: ReadonlyMap<string, SavedView>;
}

/** Entries to write, by keys such as `type:book` and `note:k3x`. `undefined` removes one. */
export type LayoutPatch = Readonly<Record<string, Point | Note | Group | SavedView | undefined>>;

/** Reads what is readable: a damaged entry costs one position, never the picture. */
export function parseLayout(text = ""): Layout {
  const entries = [...readEntries(text)];
  function section<T>(prefix: string, schema: z.ZodType<T>): Map<string, T> {
    return new Map(
      entries.flatMap(([key, value]) => {
        const parsed = key.startsWith(prefix) ? schema.safeParse(value) : undefined;
        return parsed?.success ? [[key.slice(prefix.length), parsed.data] as const] : [];
      }),
    );
  }
  return {
    positions: section("type:", point),
    notes: section("note:", note),
    groups: section("group:", group),
    views: section("view:", view),
  };
}

/**
 * The file is one flat object with a sorted entry on each line and the version last. Every entry thus
 * ends in a comma, and any line-wise merge of two people's changes, by git or by Yjs, is valid JSON.
 */
export function patchLayout(text: string | undefined, patch: LayoutPatch): string {
  const entries = new Map([...readEntries(text ?? ""), ...Object.entries(patch)]);
  const lines = [...entries]
    .filter(([key, value]) => key !== "version" && value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`);
  return `{\n${lines.join("")}  "version": ${FORMAT_VERSION}\n}\n`;
}

export function positionsPatch(positions: Iterable<readonly [string, Point | undefined]>): LayoutPatch {
  return Object.fromEntries([...positions].map(([label, at]) => [`type:${label}`, at && { x: at.x, y: at.y }]));
}

function readEntries(text: string): Map<string, unknown> {
  const byLine = () => text.split("\n").flatMap((line) => objectEntries(`{${line.replace(/,\s*$/, "")}}`) ?? []);
  return new Map(objectEntries(text) ?? byLine());
}

function objectEntries(json: string): [string, unknown][] | undefined {
  try {
    return Object.entries(z.record(z.string(), z.unknown()).parse(JSON.parse(json)));
  } catch {
    return undefined;
  }
}
