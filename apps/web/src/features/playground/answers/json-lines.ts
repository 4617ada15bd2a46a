import type { ExactJson } from "@typeloom/typedb/wire";

/** One visible line of a JSON tree. */
export interface JsonLine {
  readonly path: string;
  readonly depth: number;
  /** A property name, or an index in a list. */
  readonly key: string | number;
  readonly value: ExactJson;
  /** Absent for a line with nothing below it. */
  readonly open?: boolean;
}

export function childrenOf(json: ExactJson): [string | number, ExactJson][] {
  if (json === null || typeof json !== "object") return [];
  return Array.isArray(json) ? [...json.entries()] : Object.entries(json);
}

/** Flattens the tree so that it can be virtualised. Every branch is open or closed, except those in `flipped`. */
export function jsonLines(root: ExactJson, openByDefault: boolean, flipped: ReadonlySet<string>): JsonLine[] {
  const lines: JsonLine[] = [];
  const visit = (parent: ExactJson, parentPath: string, depth: number) => {
    for (const [position, [key, value]] of childrenOf(parent).entries()) {
      const path = `${parentPath}/${position}`;
      const open = childrenOf(value).length > 0 ? openByDefault !== flipped.has(path) : undefined;
      lines.push({ path, depth, key, value, open });
      if (open) visit(value, path, depth + 1);
    }
  };
  visit(root, "", 0);
  return lines;
}
