import { identifierEnd, variableNameEnd } from "../lexer/characters.ts";
import { curlyStringEnd, digitsEnd, matchLiteral, matchNumber } from "../lexer/literals.ts";
import type { Production, Scanner } from "../lexer/scanner.ts";
import { isTypeKind } from "../lexer/words.ts";
import type { Label, Literal, NamedType, ScopedLabel, TypeKind, TypeRef, Variable } from "../syntax/terms.ts";
import { replaceFix } from "../text/diagnostic.ts";
import { quoteRegex } from "../values/strings.ts";

/** Shared by the many nodes with no annotations, comments or constraints. */
export const NONE: readonly never[] = Object.freeze([]);

/** A list that was built by pushing has room for 16 more items, which would be a fifth of a schema's tree. */
export function compact<Item>(items: readonly Item[]): Item[] {
  return items.slice();
}

/** item ("," item)* ","? */
export function commaList<Item>(s: Scanner, item: Production<Item>): Item[] | undefined {
  const first = s.attempt(item);
  if (first === undefined) return undefined;
  const items = [first];
  while (s.eat(",")) {
    const next = s.attempt(item);
    if (next === undefined) break;
    items.push(next);
  }
  return compact(items);
}

export function parseLabel(s: Scanner): Label | undefined {
  const name = s.word();
  if (name === "") return s.expect("a label");
  const span = { start: s.offset, end: s.offset + name.length };
  s.advance(span.end);
  return { kind: "label", span, name };
}

/** label (":" label)?, with no space around the colon */
export function parseAnyLabel(s: Scanner): Label | ScopedLabel | undefined {
  const scope = parseLabel(s);
  if (!scope || s.text[s.end] !== ":" || identifierEnd(s.text, s.end + 1) === s.end + 1) return scope;
  s.advance(s.end + 1);
  const role = parseLabel(s);
  return role && { kind: "scoped-label", span: s.spanFrom(scope.span.start), scope, role };
}

export function parseVariable(s: Scanner): Variable | undefined {
  const start = s.offset;
  const end = s.peek() === "$" ? variableNameEnd(s.text, start + 1) : start;
  if (end <= start + 1) return s.expect("a variable");
  s.advance(end);
  return { kind: "variable", span: { start, end }, name: s.text.slice(start + 1, end) };
}

/** variable "?"?, with no space between */
export function parseAssignedVariable(s: Scanner): Variable | undefined {
  const variable = parseVariable(s);
  if (!variable || s.text[s.end] !== "?") return variable;
  s.advance(s.end + 1);
  return { ...variable, optional: true };
}

export function parseTypeRef(s: Scanner): TypeRef | undefined {
  return parseAnyLabel(s) ?? parseVariable(s);
}

export function parseTypeKind(s: Scanner): TypeKind | undefined {
  const word = s.word();
  if (!isTypeKind(word)) return undefined;
  s.takeWord();
  return word;
}

/** "[" "]" */
export function eatListMark(s: Scanner): boolean {
  return s.peek() === "[" && s.attempt(() => (s.eat("[") && s.eat("]")) || undefined) === true;
}

/** label ("?" | "[" "]")? */
export function parseNamedType(s: Scanner): NamedType | undefined {
  const label = parseLabel(s);
  if (!label) return undefined;
  const modifier = s.peek() === "?" && s.eat("?") ? "optional" : eatListMark(s) ? "list" : undefined;
  return { kind: "named-type", span: s.spanFrom(label.span.start), label, modifier };
}

export function parseLiteralNode(s: Scanner): Literal | undefined {
  const start = s.offset;
  const match = matchLiteral(s.text, start);
  if (!match) return s.attempt(parseSignedNumber) ?? parseCurlyString(s) ?? s.expect("a value");
  s.advance(match.end);
  return { kind: "literal", span: s.spanFrom(start), valueType: match.valueType, text: s.text.slice(start, match.end) };
}

/** Spaces, and even comments, may follow a sign. */
function parseSignedNumber(s: Scanner): Literal | undefined {
  const [start, sign] = [s.offset, s.peek()];
  if (sign !== "-" && sign !== "+") return undefined;
  s.advance(start + 1);
  const match = matchNumber(s.text, s.offset);
  if (!match) return s.expect("a number");
  const text = sign + s.text.slice(s.offset, match.end);
  s.advance(match.end);
  return { kind: "literal", span: s.spanFrom(start), valueType: match.valueType, text };
}

export function parseString(s: Scanner): Literal | undefined {
  if (matchLiteral(s.text, s.offset)?.valueType === "string") return parseLiteralNode(s);
  return parseCurlyString(s) ?? s.expect("a string");
}

function parseCurlyString(s: Scanner): Literal | undefined {
  const span = { start: s.offset, end: curlyStringEnd(s.text, s.offset) };
  if (span.end === span.start) return undefined;
  const text = quoteRegex(s.text.slice(span.start + 1, span.end - 1));
  s.report({
    code: "curly-quotes",
    severity: "error",
    message: 'This string is in curly quotes, as a word processor writes them. TypeQL needs straight ones (").',
    span,
    fixes: [replaceFix("Use straight quotes", span, text)],
  });
  s.advance(span.end);
  return { kind: "literal", span, valueType: "string", text };
}

/** Digits with no sign. */
export function parseCount(s: Scanner): Literal | undefined {
  const span = { start: s.offset, end: digitsEnd(s.text, s.offset) };
  if (span.end === span.start) return s.expect("a whole number");
  s.advance(span.end);
  return { kind: "literal", span, valueType: "integer", text: s.text.slice(span.start, span.end) };
}
