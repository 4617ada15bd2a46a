import { type Comment, type Commented, readComments, type Span, type TextEdit } from "@typeloom/typeql";
import {
  followsBlankLine,
  indentAt,
  indentUnitOf,
  insertion,
  lineBreakOf,
  lineStart,
  nextLineStart,
  removal,
  spacesBefore,
  startsLine,
} from "./lines.ts";

export interface CommentedNode extends Commented {
  readonly kind: string;
  readonly span: Span;
}

const RULED = /^#\s*([-=#*])\1/;

export function metadataOf(comment: Comment): { name: string; args: string | undefined } | undefined {
  return readComments([comment]).metadata[0];
}

/** The comments that document a node, less any ruled heading such as `# --- People ---`. */
export function proseOf(node: CommentedNode): Comment[] {
  return node.comments.filter((comment) => !metadataOf(comment) && !RULED.test(comment.text));
}

/**
 * The comments that go when their node goes. Headings stay: ruled ones, and prose that opens a
 * paragraph of several capabilities.
 */
export function ownComments(text: string, node: CommentedNode, next: CommentedNode | undefined): Comment[] {
  const [first] = node.comments;
  const heads =
    first !== undefined &&
    followsBlankLine(text, first.span.start) &&
    next?.comments.length === 0 &&
    lineStart(text, next.span.start) === nextLineStart(text, node.span.end);
  const prose = heads ? [] : proseOf(node);
  return node.comments.filter((comment) => metadataOf(comment) || prose.includes(comment));
}

export function removeComments(text: string, comments: readonly Comment[]): TextEdit[] {
  return comments.map(({ span }) => removal(lineStart(text, span.start), nextLineStart(text, span.end)));
}

/** Puts comment lines above a node, or above one of its comments. A node in mid-line moves to its own. */
export function insertComments(
  text: string,
  node: CommentedNode,
  lines: readonly string[],
  above?: Comment,
): TextEdit[] {
  if (lines.length === 0) return [];
  const { start } = (above ?? node).span;
  const lineBreak = lineBreakOf(text);
  const write = (indent: string) => lines.map((line) => indent + line + lineBreak).join("");
  if (startsLine(text, start)) return [insertion(lineStart(text, start), write(indentAt(text, start)))];
  const indent = node.kind.endsWith("-definition") ? "" : indentUnitOf(text);
  return [{ span: { start: spacesBefore(text, start), end: start }, text: lineBreak + write(indent) + indent }];
}
