import { type Fix, replaceFix, type Span, type TextEdit, type TypeDefinition, textOf } from "@typeloom/typeql";
import type { Repair } from "../rules/problem.ts";
import type { Piece } from "./piece.ts";
import type { PieceIndex, Written } from "./piece-index.ts";
import { shifted } from "./shift.ts";

type TypePiece = Piece & { readonly node: TypeDefinition };

/** The text edits for a repair, if it can be made in the problem's own file. `underlined` is already shifted. */
export function toFix(
  repair: Exclude<Repair, { kind: "respell" }>,
  written: Written,
  underlined: Span,
  index: PieceIndex,
): Fix | undefined {
  const { piece, node } = written;
  switch (repair.kind) {
    case "replace":
      return replaceFix(`Change to \`${repair.text}\``, underlined, repair.text);
    case "remove": {
      const text = textOf(piece.file.text, shifted(node.span, piece.shift));
      const edits = removal(written);
      return edits && { title: `Remove \`${node.kind === "annotation" ? `@${node.name}` : text}\``, edits };
    }
    case "unroot": {
      const edits = removal(written);
      if (!edits || node.kind !== "sub" || !isType(piece)) return undefined;
      const kind = piece.node.typeKind ? [] : [insertion(piece.node.span.start + piece.shift, `${node.label.name} `)];
      return { title: `Write \`${node.label.name} ${piece.node.label.name}\``, edits: [...kind, ...edits] };
    }
    case "define":
      return { title: `Add \`${repair.text}\``, edits: [insertion(lineEndAfter(piece), `\n${repair.text}`)] };
    case "add": {
      const target =
        repair.to === undefined ? piece : index.piecesOf("type", repair.to).find(({ file }) => file === piece.file);
      if (!target || !isType(target)) return undefined;
      return {
        title: `Add \`${repair.text}\` to \`${target.node.label.name}\``,
        edits: [addition(target, repair.text)],
      };
    }
  }
}

function isType(piece: Piece): piece is TypePiece {
  return piece.node.kind === "type-definition";
}

function insertion(offset: number, text: string): TextEdit {
  return { span: { start: offset, end: offset }, text };
}

/** Past any comment that trails the definition. */
function lineEndAfter(piece: Piece): number {
  const trailer = /[ \t]*#[^\r\n]*/y;
  trailer.lastIndex = piece.end;
  return trailer.test(piece.file.text) ? trailer.lastIndex : piece.end;
}

/** Adds an annotation after the label, or a capability at the end. */
function addition({ node, shift, file }: TypePiece, text: string): TextEdit {
  const headEnd = (node.annotations.at(-1) ?? node.label).span.end + shift;
  if (!text.startsWith("@"))
    return insertion((node.capabilities.at(-1)?.span.end ?? headEnd - shift) + shift, `, ${text}`);
  // Only a bare label may go without a comma before its first capability.
  const [first] = node.capabilities;
  const needsComma = first && commaIn(file.text, { start: headEnd, end: first.span.start + shift }) === undefined;
  return insertion(headEnd, ` ${text}${needsComma ? "," : ""}`);
}

/** Takes the separator before the node too, but leaves any comment between the two. */
function removal({ piece, node }: Written): TextEdit[] | undefined {
  if (!isType(piece)) return undefined;
  const { label, annotations, capabilities } = piece.node;
  const ends = [
    label,
    ...annotations,
    ...capabilities.flatMap((capability) => [capability, ...capability.annotations]),
  ];
  const span = shifted(node.span, piece.shift);
  const { text } = piece.file;
  if (node.kind === "annotation") {
    let start = span.start;
    while (text[start - 1] === " " || text[start - 1] === "\t") start--;
    return [{ span: { start, end: span.end }, text: "" }];
  }
  const previous = ends.findLast((other) => other.span.end <= node.span.start) ?? label;
  const gap = { start: previous.span.end + piece.shift, end: span.start };
  if (!textOf(text, gap).includes("#")) return [{ span: { start: gap.start, end: span.end }, text: "" }];
  const comma = commaIn(text, gap);
  const separator = comma === undefined ? [] : [{ span: { start: comma, end: comma + 1 }, text: "" }];
  return [...separator, { span, text: "" }];
}

function commaIn(text: string, gap: Span): number | undefined {
  const comma = [...textOf(text, gap).matchAll(/#.*|,/g)].find(([match]) => match === ",");
  return comma && gap.start + comma.index;
}
