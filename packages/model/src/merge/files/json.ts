import { LAYOUT_PATH } from "../../project/tree.ts";
import type { Arbiter, Versions } from "../conflict.ts";
import { disagreement, mapVersions, mergeMaps, prevailing } from "../three-way.ts";
import { mergeTextFile } from "./lines.ts";

/** Where a box sits on the canvas is not worth a person's decision. */
const GEOMETRY = new Set(["x", "y", "width", "height"]);
const MAX_DEPTH = 32;

/** Merges a JSON object key by key. A file that is missing on one side, or is no such object, merges as text. */
export function mergeJsonFile(path: string, texts: Versions<string | undefined>, arbiter: Arbiter): string | undefined {
  const values = mapVersions(texts, (text, name) => (name === "base" && text === undefined ? {} : parseJson(text)));
  if (!Object.values(values).every(isObject)) return mergeTextFile(path, texts, arbiter);

  const merge = (versions: Versions<unknown>, keys: readonly string[]): unknown => {
    const side = prevailing(versions, (a, b) => JSON.stringify(a) === JSON.stringify(b));
    if (side) return versions[side];
    if (isObject(versions.ours) && isObject(versions.theirs) && keys.length < MAX_DEPTH) {
      const maps = mapVersions(versions, (value) => (isObject(value) ? new Map(Object.entries(value)) : undefined));
      return Object.fromEntries(mergeMaps(maps, (inner, key) => merge(inner, [...keys, key])));
    }
    if (path === LAYOUT_PATH && (keys[0]?.startsWith("type:") || GEOMETRY.has(keys.at(-1) ?? ""))) {
      return versions.ours ?? versions.theirs;
    }
    const shown = mapVersions(versions, (value) => (value === undefined ? undefined : JSON.stringify(value, null, 2)));
    const message = disagreement("this setting", versions);
    return versions[
      arbiter.choose({ id: `json:${path}:${JSON.stringify(keys)}`, path, subject: keys.join("."), message, ...shown })
    ];
  };
  const merged = merge(values, []);
  return path === LAYOUT_PATH && isObject(merged) ? printLayout(merged) : `${JSON.stringify(merged, null, 2)}\n`;
}

function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** One entry a line, as the canvas writes it. */
function printLayout(layout: Record<string, unknown>): string {
  const lines = Object.entries(layout).map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}
