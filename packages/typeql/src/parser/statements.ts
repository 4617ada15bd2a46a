import type { Scanner } from "../lexer/scanner.ts";
import type { DestructureStatement, Statement } from "../syntax/patterns.ts";
import {
  parseCall,
  parseComparison,
  parseExpression,
  parseListExpression,
  parseValueExpression,
} from "./expressions.ts";
import { commaList, parseAssignedVariable, parseLabel, parseVariable } from "./terms.ts";
import { parseRelationStatement, parseThingStatement } from "./thing-statements.ts";
import { parseTypeStatement } from "./type-statements.ts";

/** The order is TypeDB's, and decides between forms that start alike. */
export function parseStatement(s: Scanner): Statement | undefined {
  return (
    (s.word() === "let" ? s.attempt(parseLet) : undefined) ??
    s.attempt(parseThingStatement) ??
    s.attempt(parseIs) ??
    s.attempt(parseTypeStatement) ??
    s.attempt(parseComparisonStatement) ??
    parseRelationStatement(s)
  );
}

/** "let" (variables | destructuring) "=" expression | "let" variables "in" (call | list) */
function parseLet(s: Scanner): Statement | undefined {
  const start = s.offset;
  s.takeWord();
  if (s.peek() === "{") {
    const target = parseDestructuring(s);
    const value = target && s.eat("=") && parseExpression(s);
    return value ? { kind: "destructure-statement", span: s.spanFrom(start), ...target, value } : undefined;
  }
  const variables = commaList(s, parseAssignedVariable);
  if (!variables) return undefined;
  if (s.eat("=")) {
    const value = parseExpression(s);
    return value && { kind: "let-statement", span: s.spanFrom(start), variables, value };
  }
  const value = s.eatWord("in") ? (s.attempt(parseCall) ?? parseListExpression(s)) : undefined;
  return value && { kind: "in-statement", span: s.spanFrom(start), variables, value };
}

/** "{" label ":" (variable | destructuring) "}" */
function parseDestructuring(s: Scanner): Pick<DestructureStatement, "keys" | "variable"> | undefined {
  const key = s.eat("{") && parseLabel(s);
  if (!key || !s.eat(":")) return undefined;
  const variable = parseVariable(s);
  const inner = variable ? { keys: [], variable } : s.nested(parseDestructuring);
  return inner && s.eat("}") ? { keys: [key, ...inner.keys], variable: inner.variable } : undefined;
}

/** variable "is" variable */
function parseIs(s: Scanner): Statement | undefined {
  const left = parseVariable(s);
  const right = left && s.eatWord("is") && parseVariable(s);
  return right ? { kind: "is-statement", span: s.spanFrom(left.span.start), left, right } : undefined;
}

/** value-expression comparison */
function parseComparisonStatement(s: Scanner): Statement | undefined {
  const left = parseValueExpression(s);
  const comparison = left && parseComparison(s);
  return comparison && { kind: "comparison-statement", span: s.spanFrom(left.span.start), left, comparison };
}
