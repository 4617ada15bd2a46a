export { type Token, type TokenKind, tokenize } from "./lexer/tokenize.ts";
export {
  ANNOTATION_NAMES,
  BUILTIN_FUNCTIONS,
  isIdentifier,
  isLabel,
  isReserved,
  isTypeKind,
  isVariableName,
  KEYWORDS,
  RESERVED_WORDS,
} from "./lexer/words.ts";
export { LIMITS } from "./limits.ts";
export { legacyForms } from "./messages/legacy-forms.ts";
export type { DefinitionContext, ScriptListener } from "./parser/listener.ts";
export { type ParsedQuery, parse, parseQuery, parseStreaming, rereadType, startsWithPipeline } from "./parser/parse.ts";
export { format, type Rewritten } from "./printer/format.ts";
export { print } from "./printer/print.ts";
export type * from "./syntax/annotations.ts";
export { type CommentReading, type Metadata, readComments, splitArguments } from "./syntax/comments.ts";
export type * from "./syntax/definitions.ts";
export type * from "./syntax/expressions.ts";
export type * from "./syntax/patterns.ts";
export type * from "./syntax/pipelines.ts";
export type * from "./syntax/script.ts";
export type * from "./syntax/terms.ts";
export { childrenOf, sameSyntax, walk } from "./syntax/walk.ts";
export { closest } from "./text/closest.ts";
export { type DecodedSource, decodeSource, type Encoding } from "./text/decode.ts";
export { type Diagnostic, type Fix, hasErrors, replaceFix, type Severity } from "./text/diagnostic.ts";
export { indexLines, type LineIndex, lineBreakOf, type Position, positionAt } from "./text/lines.ts";
export { applyEdits, type Span, type TextEdit, textOf } from "./text/span.ts";
export { isTypeQL2 } from "./upgrade/recognise.ts";
export { upgrade } from "./upgrade/upgrade.ts";
export {
  type CivilDate,
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  floorDivide,
  MAX_YEAR,
  MIN_YEAR,
} from "./values/calendar.ts";
export { canCast, castValue, compareValues, valueKey, valuesEqual } from "./values/compare.ts";
export { fromWire, literalValue, parseLiteral, printLiteral, toWire } from "./values/literals.ts";
export { quoteRegex, quoteString, regexSource, stringValue } from "./values/strings.ts";
export * from "./values/value.ts";
export { instantsAt, offsetSecondsAt } from "./values/zones.ts";
