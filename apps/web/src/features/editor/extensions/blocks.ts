import { codeFolding, foldGutter, foldService, getIndentUnit, indentService } from "@codemirror/language";
import type { Text } from "@codemirror/state";

const indentOf = (line: string) => line.search(/\S/);

/** A line folds the deeper lines below it. That needs no parse, so it holds still while the text is broken. */
export function foldAt(doc: Text, position: number): { from: number; to: number } | null {
  const head = doc.lineAt(position);
  const depth = indentOf(head.text);
  if (depth < 0) return null;
  let to = head.to;
  for (let number = head.number + 1; number <= doc.lines; number++) {
    const line = doc.line(number);
    if (indentOf(line.text) > depth) to = line.to;
    else if (indentOf(line.text) >= 0) break;
  }
  return to > head.to ? { from: head.to, to } : null;
}

/** The depth of a new line below `above`, where `next` is the text that will start it. */
export function indentBelow(above: readonly string[], next: string, unit: number): number {
  const previous = above.at(-1) ?? "";
  const depth = Math.max(0, indentOf(previous));
  const continues = (line = "") => /,\s*$/.test(line);
  if (/[{[(]\s*$/.test(previous)) return /^\s*[}\])]/.test(next) ? depth : depth + unit;
  if (/^\s*(?:match|insert|put|update|delete|(?:with )?fun\b.*:)\s*$/.test(previous)) return depth + unit;
  const wasContinued = continues(above.at(-2));
  if (continues(previous) && !wasContinued && !/^\s*"/.test(previous)) return depth + unit;
  return wasContinued && /;\s*$/.test(previous) ? Math.max(0, depth - unit) : depth;
}

function foldMarker(open: boolean): HTMLElement {
  const marker = document.createElement("span");
  marker.className = open ? "tql-fold" : "tql-fold tql-fold-closed";
  marker.title = open ? "Fold" : "Unfold";
  return marker;
}

export const blocks = [
  codeFolding(),
  foldGutter({ markerDOM: foldMarker }),
  foldService.of((state, lineStart) => foldAt(state.doc, lineStart)),
  indentService.of((context, position) => {
    const { doc } = context.state;
    const start = doc.line(Math.max(1, doc.lineAt(position).number - 2)).from;
    const above = doc.sliceString(start, position).replace(/\n$/, "").split("\n");
    return indentBelow(above, context.textAfterPos(position), getIndentUnit(context.state));
  }),
];
