import { identifierEnd, matchEnd } from "../lexer/characters.ts";
import { stringEnd } from "../lexer/literals.ts";
import type { Span } from "../text/span.ts";
import type { Comment } from "./terms.ts";

/** One `@name` or `@name(args)` in a comment. */
export interface Metadata {
  readonly name: string;
  /** The text between the parentheses, trimmed, or undefined when there are none. */
  readonly args: string | undefined;
  readonly span: Span;
}

export interface CommentReading {
  /** The prose lines without their `#`, or undefined when there are none. */
  readonly doc: string | undefined;
  readonly metadata: readonly Metadata[];
}

const NOTHING: CommentReading = { doc: undefined, metadata: [] };
const marker = /#+[ \t]*/y;
const blanks = /\s+/y;
/** A line such as `# -----` or `### People ###` divides a file, and says nothing of the declaration below. */
const divider = /^(?:[-=*#~_]{3}|.*[-=*#~]{3}$)/;

/** A line that holds only `@name` and `@name(args)` entries is metadata, and any other is documentation. */
export function readComments(comments: readonly Comment[]): CommentReading {
  if (comments.length === 0) return NOTHING;
  const lines: string[] = [];
  const metadata: Metadata[] = [];
  for (const comment of comments) {
    const entries = readMetadata(comment);
    const line = comment.text.replace(/^#+ ?/, "").trimEnd();
    if (entries) for (const entry of entries) metadata.push(entry);
    else if (!divider.test(line.trimStart())) lines.push(line);
  }
  return { doc: lines.join("\n").trim() || undefined, metadata };
}

function readMetadata({ text, span }: Comment): Metadata[] | undefined {
  const entries: Metadata[] = [];
  let start = matchEnd(marker, text, 0);
  while (text[start] === "@") {
    const nameEnd = identifierEnd(text, start + 1);
    const end = text[nameEnd] === "(" ? findOutsideBrackets(text, nameEnd + 1, ")") + 1 : nameEnd;
    if (nameEnd === start + 1 || end > text.length) return undefined;
    entries.push({
      name: text.slice(start + 1, nameEnd),
      args: end === nameEnd ? undefined : text.slice(nameEnd + 1, end - 1).trim(),
      span: { start: span.start + start, end: span.start + end },
    });
    start = matchEnd(blanks, text, end);
  }
  // Words after `@name(args)` are a remark on it, while words after a bare `@name` make a sentence.
  const isComplete = start === text.length || entries.at(-1)?.args !== undefined;
  return entries.length > 0 && isComplete ? entries : undefined;
}

/** Splits metadata arguments at the commas outside strings and brackets. Strings keep their quotes. */
export function splitArguments(args: string | undefined): string[] {
  const text = args ?? "";
  const parts: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = findOutsideBrackets(text, start, ",");
    parts.push(text.slice(start, end).trim());
    start = end + 1;
  }
  return parts.filter((part) => part !== "");
}

/** The offset of the first `wanted` outside strings and brackets, or the length of the text. */
function findOutsideBrackets(text: string, start: number, wanted: string): number {
  let depth = 0;
  for (let offset = start; offset < text.length; offset++) {
    const character = text.charAt(offset);
    if (character === wanted && depth === 0) return offset;
    if (character === "\\") offset++;
    else if (character === '"' || character === "'") offset = Math.max(offset, stringEnd(text, offset) - 1);
    else if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
  }
  return text.length;
}
