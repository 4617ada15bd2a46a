import { lineBreakOf } from "@typeloom/typeql";
import type { ProjectTree } from "../../project/tree.ts";
import type { Versions } from "../conflict.ts";
import { mapVersions, prevailing } from "../three-way.ts";

/** Gives the versions of each file one kind of line break, so that a side that converted them has not changed every line. */
export function alignLineBreaks(trees: Versions<ProjectTree>): Versions<ProjectTree> {
  const align = (path: string, text: string) => {
    const styles = mapVersions(trees, (tree) => lineBreakOf(tree[path] ?? text));
    const style = styles[prevailing(styles) ?? "ours"];
    return lineBreakOf(text) === style ? text : text.replace(/\r?\n/g, style);
  };
  return mapVersions(trees, (tree) =>
    Object.fromEntries(Object.entries(tree).map(([path, text]) => [path, align(path, text)])),
  );
}
