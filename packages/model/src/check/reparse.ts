import { LIMITS, parse } from "@typeloom/typeql";
import { type ParsedFile, parseWhole } from "./parsed-file.ts";
import { Piece } from "./piece.ts";
import { shifted } from "./shift.ts";

export interface Replacement {
  readonly removed: readonly Piece[];
  readonly added: readonly Piece[];
}

const OPENING = "define\n";

/** Brings a file up to a new text, parsing only the definitions around the change where that is sure to be enough. */
export function reparse(file: ParsedFile, text: string): Replacement {
  const partial = reparseWindow(file, text);
  if (partial) return partial;
  const removed = file.pieces;
  parseWhole(file, text);
  return { removed, added: file.pieces };
}

/**
 * The window runs from a sound definition before the change to one after it, and takes in all earlier errors.
 * If both come out as they were, nothing outside the window can have been read differently.
 */
function reparseWindow(file: ParsedFile, text: string): Replacement | undefined {
  if (file.script.length > 0 || Math.max(text.length, file.text.length) * 3 > LIMITS.bytes) return undefined;
  const { pieces } = file;
  let { start, end } = changedSpan(file.text, text);
  for (const { span } of file.diagnostics) [start, end] = [Math.min(start, span.start), Math.max(end, span.end)];

  const first = countWhile(pieces, (piece) => piece.end < start) - 1;
  const last = countWhile(pieces, (piece) => piece.start <= end);
  const [before, after] = [pieces[first], pieces[last]];
  const growth = text.length - file.text.length;
  const from = before ? before.start : 0;
  const opening = before ? OPENING : "";
  const window = opening + text.slice(from, after ? after.end + growth : text.length);
  const shift = from - opening.length;

  const { queries, diagnostics } = parse(window);
  const nodes = queries.flatMap((query) => (query.kind === "define" ? query.definitions : []));
  const parsed = nodes.map((node) => new Piece(file, node, shift));
  if (queries.some((query) => query.kind !== "define")) return undefined;
  if (diagnostics.length > 0 && (diagnostics.length >= LIMITS.errors || mayRunOn(window))) return undefined;
  if (before && !coincides(parsed[0], before, 0)) return undefined;
  if (after) {
    const settled = diagnostics.every(({ span }) => span.end + shift < after.start + growth);
    if (!settled || !coincides(parsed.at(-1), after, growth)) return undefined;
  }

  // The first piece is kept as it was, since the comments above it lie outside the window.
  const added = before ? parsed.slice(1) : parsed;
  const following = pieces.slice(last + 1);
  for (const piece of following) piece.shift += growth;
  file.text = text;
  file.pieces = pieces.slice(0, first + 1).concat(added, following);
  file.diagnostics = shifted(diagnostics, shift);
  return { removed: pieces.slice(first + 1, last + 1), added };
}

function coincides(parsed: Piece | undefined, old: Piece, growth: number): boolean {
  return parsed !== undefined && parsed.start === old.start + growth && parsed.end === old.end + growth;
}

/** Whether a string or a C-style comment may be open, and so might close beyond the window. */
function mayRunOn(window: string): boolean {
  return /["'“”‘’]|\/[*/]/.test(window.replace(/"[^"\\\n]*"|'[^'\\\n]*'|#.*/g, ""));
}

/** The part of `before` that is not in `after`, as one span. */
function changedSpan(before: string, after: string): { start: number; end: number } {
  const shorter = Math.min(before.length, after.length);
  const start = longest(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = (text: string, from: number, to: number) => text.slice(text.length - to, text.length - from);
  const kept = longest(shorter - start, (from, to) => tail(before, from, to) === tail(after, from, to));
  return { start, end: before.length - kept };
}

/** The length of the longest run from 0 that `matches`. Halving lets the engine compare whole slices at once. */
function longest(limit: number, matches: (from: number, to: number) => boolean): number {
  let [low, high] = [0, limit];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (matches(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function countWhile(pieces: readonly Piece[], holds: (piece: Piece) => boolean): number {
  return longest(pieces.length, (_, count) => {
    const piece = pieces[count - 1];
    return piece !== undefined && holds(piece);
  });
}
