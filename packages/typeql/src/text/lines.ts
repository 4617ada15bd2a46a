/** Both count from 1, and a column counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface LineIndex {
  readonly lineCount: number;
  positionAt(offset: number): Position;
  /** The text of a line without its line break. */
  lineText(line: number): string;
}

/** Scans the text once, for many look-ups. LF, CRLF and a lone CR each end a line. */
export function indexLines(text: string): LineIndex {
  const starts = [0];
  for (const lineBreak of text.matchAll(/\r\n?|\n/g)) starts.push(lineBreak.index + lineBreak[0].length);
  return {
    lineCount: starts.length,
    positionAt(offset) {
      let [low, high] = [0, starts.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if ((starts[middle] ?? 0) <= offset) low = middle;
        else high = middle - 1;
      }
      return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    },
    lineText: (line) => text.slice(starts[line - 1] ?? text.length, starts[line]).replace(/\r?\n$|\r$/, ""),
  };
}

export function positionAt(text: string, offset: number): Position {
  return indexLines(text).positionAt(offset);
}

/** The line break that a text uses, going by its last. */
export function lineBreakOf(text: string): "\n" | "\r\n" {
  return text[text.lastIndexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}
