import { type Comment, parse, type Span, type SyntaxNode, walk } from "@typeloom/typeql";

const FOLDABLE: ReadonlySet<SyntaxNode["kind"]> = new Set([
  "type-definition",
  "function-definition",
  "struct-definition",
  "match",
  "insert",
  "put",
  "update",
  "delete",
  "conjunction",
  "not",
  "try",
  "delete-try",
  "fetch-object",
  "fetch-list",
]);

/** The definitions, stages, nested patterns, fetched parts and runs of comments that cover several lines, in order. */
export function foldingRanges(text: string): Span[] {
  const { queries, comments } = parse(text);
  const spans = commentRuns(text, comments);
  for (const query of queries) {
    walk(query, (node) => {
      if (FOLDABLE.has(node.kind)) spans.push(node.span);
    });
  }
  return spans
    .filter(({ start, end }) => /[\r\n]/.test(text.slice(start, end)))
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

function commentRuns(text: string, comments: readonly Comment[]): Span[] {
  const runs: Span[] = [];
  for (const { span } of comments) {
    const run = runs.at(-1);
    if (run && /^\r?\n[ \t]*$/.test(text.slice(run.end, span.start)))
      runs[runs.length - 1] = { start: run.start, end: span.end };
    else runs.push(span);
  }
  return runs;
}
