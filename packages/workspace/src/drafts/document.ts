import type { ProjectTree } from "@typeloom/model";
import diff from "fast-diff";
import * as Y from "yjs";

// A draft is a Yjs document whose map "files" leads from a path to its text. This file is safe to import in a browser.

export function filesOf(doc: Y.Doc): Y.Map<Y.Text> {
  return doc.getMap("files");
}

export function treeOf(doc: Y.Doc): ProjectTree {
  return Object.fromEntries([...filesOf(doc)].map(([path, text]) => [path, text.toString()]));
}

/** Makes the document hold `tree` by small edits, so that teammates' cursors and unsent typing survive. */
export function writeTree(doc: Y.Doc, tree: ProjectTree, origin?: unknown): void {
  const files = filesOf(doc);
  doc.transact(() => {
    for (const path of [...files.keys()]) if (!Object.hasOwn(tree, path)) files.delete(path);
    for (const [path, wanted] of Object.entries(tree)) {
      const text = files.get(path);
      if (text) text.applyDelta(deltaBetween(text.toString(), wanted));
      else files.set(path, new Y.Text(wanted));
    }
  }, origin);
}

/** Diffing costs the square of the size when texts have little in common. */
const DIFF_LIMIT = 40_000;

function deltaBetween(before: string, after: string): object[] {
  const shared = Math.min(before.length, after.length);
  let start = 0;
  while (start < shared && before[start] === after[start]) start++;
  let end = 0;
  while (end < shared - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  // Whole lines, so that no surrogate pair is split.
  start = start > 0 ? before.lastIndexOf("\n", start - 1) + 1 : 0;
  const lineEnd = before.indexOf("\n", before.length - end);
  end = lineEnd < 0 ? 0 : before.length - lineEnd;

  const [removed, added] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
  if (removed.length + added.length > DIFF_LIMIT)
    return [{ retain: start }, { delete: removed.length }, { insert: added }];
  const steps = diff(removed, added, undefined, true).map(([operation, text]) => {
    if (operation === diff.INSERT) return { insert: text };
    return operation === diff.DELETE ? { delete: text.length } : { retain: text.length };
  });
  return [{ retain: start }, ...steps];
}
