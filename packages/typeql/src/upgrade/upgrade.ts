import { startsLine } from "../lexer/characters.ts";
import { scan } from "../lexer/scan.ts";
import { parse } from "../parser/parse.ts";
import { format, type Rewritten } from "../printer/format.ts";
import { lineBreakOf } from "../text/lines.ts";
import { applyEdits, type Span, type TextEdit } from "../text/span.ts";
import { convertRules } from "./convert-rules.ts";
import { convertStatement } from "./convert-statement.ts";
import { OldTypes } from "./old-types.ts";
import { parseOldSchema } from "./parse-old.ts";
import { isTypeQL2 } from "./recognise.ts";

/**
 * A 2.x schema as formatted 3.x, with its comments. Warnings say where the meaning changed, and their spans index
 * `source`. A text with errors, or one that is 3.x already, comes back as it is.
 */
export function upgrade(source: string): Rewritten {
  if (!isTypeQL2(source)) return { text: source, diagnostics: parse(source).diagnostics };
  const { result: schema, diagnostics } = scan(source, source.startsWith("\uFEFF") ? 1 : 0, parseOldSchema);
  if (!schema || diagnostics.length > 0) return { text: source, diagnostics };

  const types = new OldTypes(schema.statements);
  const converted = [
    ...schema.statements.map((statement) => ({ span: statement.span, ...convertStatement(source, types, statement) })),
    ...[...convertRules(source, types, schema.rules)].map(([{ span }, { text, warnings }]) => ({
      span,
      text: startsLine(source, span.start) ? text : `\n${text}`,
      warnings,
    })),
  ].sort((a, b) => a.span.start - b.span.start);

  const edits = [...oneDefine(schema.defines, converted[0]?.span), ...converted];
  const { text } = format(applyEdits(source, edits));
  const warnings = converted.flatMap((each) => each.warnings);
  return {
    text: lineBreakOf(source) === lineBreakOf(text) ? text : text.replace(/\r?\n/g, lineBreakOf(source)),
    diagnostics: warnings,
  };
}

/** A server takes one query at a time, so the blocks become one. */
function oneDefine(defines: readonly Span[], firstItem: Span | undefined): TextEdit[] {
  const isOpened = (defines[0]?.start ?? Number.POSITIVE_INFINITY) < (firstItem?.start ?? 0);
  const removals = defines.slice(isOpened ? 1 : 0).map((span) => ({ span, text: "" }));
  return isOpened ? removals : [{ span: { start: 0, end: 0 }, text: "define\n\n" }, ...removals];
}
