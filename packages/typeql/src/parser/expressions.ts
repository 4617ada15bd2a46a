import { LimitExceeded, type Scanner } from "../lexer/scanner.ts";
import { LIMITS } from "../limits.ts";
import type { Call, Comparator, Comparison, Expression, Operator } from "../syntax/expressions.ts";
import type { Variable } from "../syntax/terms.ts";
import { commaList, NONE, parseAnyLabel, parseLabel, parseLiteralNode, parseVariable } from "./terms.ts";

const PRECEDENCE: Readonly<Record<Operator, number>> = { "+": 1, "-": 1, "*": 2, "/": 2, "%": 2, "^": 3 };
const COMPARATORS: readonly Comparator[] = ["==", "!=", ">=", ">", "<=", "<"];

function isOperator(symbol: string): symbol is Operator {
  return Object.hasOwn(PRECEDENCE, symbol);
}

/** list | list-range | value-expression */
export function parseExpression(s: Scanner): Expression | undefined {
  if (s.peek() === "[") return parseList(s);
  const first = s.peek() === "$" ? parseIndexed(s, true) : undefined;
  return first?.kind === "list-range" ? first : parseOperations(s, first);
}

/** list | list-range */
export function parseListExpression(s: Scanner): Expression | undefined {
  const list = s.peek() === "$" ? parseIndexed(s, true) : parseList(s);
  return list?.kind === "list" || list?.kind === "list-range" ? list : list && s.expect("[");
}

/** operand (operator operand)* */
export function parseValueExpression(s: Scanner): Expression | undefined {
  return parseOperations(s, undefined);
}

function parseOperations(s: Scanner, first: Expression | undefined): Expression | undefined {
  const isOutermost = s.operators < 0;
  if (isOutermost) s.operators = 0;
  const left = first ?? parseOperand(s);
  const expression = left && climb(s, left, 1);
  if (isOutermost) s.operators = -1;
  return expression;
}

/** Precedence climbing. Only `^` groups to the right. */
function climb(s: Scanner, first: Expression, minimum: number): Expression | undefined {
  let left = first;
  for (let operator = s.peek(); isOperator(operator) && PRECEDENCE[operator] >= minimum; operator = s.peek()) {
    if (++s.operators > LIMITS.operators) {
      throw new LimitExceeded("too-deep", `This expression has over ${LIMITS.operators} operators.`, s.offset);
    }
    s.advance(s.offset + 1);
    const operand = parseOperand(s);
    const right = operand && climb(s, operand, PRECEDENCE[operator] + (operator === "^" ? 0 : 1));
    if (!right) return undefined;
    left = { kind: "operation", span: s.spanFrom(left.span.start), operator, left, right };
  }
  return left;
}

/** list-index | "(" value-expression ")" | call | literal | variable | scoped-label | label */
function parseOperand(s: Scanner): Expression | undefined {
  const start = s.offset;
  if (s.peek() === "$") return parseIndexed(s, false);
  if (s.peek() !== "(") return s.attempt(parseCall) ?? parseLiteralNode(s) ?? parseAnyLabel(s) ?? parseVariable(s);
  const inner = s.eat("(") && s.nested(parseValueExpression);
  return inner && s.eat(")") ? { kind: "parenthesised", span: s.spanFrom(start), inner } : undefined;
}

/** variable ("[" value-expression (".." value-expression)? "]")? */
function parseIndexed(s: Scanner, allowRange: boolean): Expression | undefined {
  const variable = parseVariable(s);
  if (!variable || s.peek() !== "[") return variable;
  return s.attempt(() => parseSubscript(s, variable, allowRange)) ?? variable;
}

function parseSubscript(s: Scanner, variable: Variable, allowRange: boolean): Expression | undefined {
  const from = s.eat("[") && s.nested(parseValueExpression);
  if (!from) return undefined;
  if (s.eat("]")) return { kind: "list-index", span: s.spanFrom(variable.span.start), variable, index: from };
  const to = allowRange && s.eat("..") && s.nested(parseValueExpression);
  return to && s.eat("]")
    ? { kind: "list-range", span: s.spanFrom(variable.span.start), variable, from, to }
    : undefined;
}

/** "[" value-expression ("," value-expression)* ","? "]" */
function parseList(s: Scanner): Expression | undefined {
  const start = s.offset;
  const items = s.eat("[") && s.nested(() => commaList(s, parseValueExpression));
  return items && s.eat("]") ? { kind: "list", span: s.spanFrom(start), items } : undefined;
}

/** label "(" (expression ("," expression)* ","?)? ")" */
export function parseCall(s: Scanner): Call | undefined {
  const label = parseLabel(s);
  if (!label || s.peek() !== "(") return undefined;
  s.eat("(");
  const parsed = s.nested(() => commaList(s, parseExpression)) ?? NONE;
  return s.eat(")") ? { kind: "call", span: s.spanFrom(label.span.start), label, arguments: parsed } : undefined;
}

/** "{" label ":" (value-expression | struct) "}" */
export function parseStruct(s: Scanner): Expression | undefined {
  const start = s.offset;
  const key = s.peek() === "{" && s.eat("{") && parseLabel(s);
  const value = key && s.eat(":") && s.nested(s.peek() === "{" ? parseStruct : parseValueExpression);
  return value && s.eat("}") ? { kind: "struct", span: s.spanFrom(start), key, value } : undefined;
}

/** comparator value-expression */
export function parseComparison(s: Scanner): Comparison | undefined {
  const start = s.offset;
  const word = s.word();
  const comparator =
    word === "like" || word === "contains" ? word : COMPARATORS.find((symbol) => s.text.startsWith(symbol, start));
  if (!comparator) return s.expect("a comparison");
  s.advance(start + comparator.length);
  const right = parseValueExpression(s);
  return right && { kind: "comparison", span: s.spanFrom(start), comparator, right };
}
