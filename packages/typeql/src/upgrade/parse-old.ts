import type { Scanner } from "../lexer/scanner.ts";
import { tokenAt } from "../lexer/tokenize.ts";
import { parseAnnotations } from "../parser/annotations.ts";
import { reportUnexpected, skipItem } from "../parser/recovery.ts";
import { atQueryStart, atRule, wordIsFollowedBy } from "../parser/starts.ts";
import { commaList, parseAnyLabel, parseLabel, parseString } from "../parser/terms.ts";
import { eatExactMark } from "../parser/thing-statements.ts";
import type { Label } from "../syntax/terms.ts";
import type { Span } from "../text/span.ts";
import type { OldConstraint, OldRule, OldSchema, OldStatement } from "./old-syntax.ts";

/** ("define" | rule | statement)* */
export function parseOldSchema(s: Scanner): OldSchema {
  const defines: Span[] = [];
  const statements: OldStatement[] = [];
  const rules: OldRule[] = [];
  while (!s.atEnd()) {
    const start = s.offset;
    if (s.eatWord("define")) {
      defines.push(s.spanFrom(start));
      continue;
    }
    const item = s.attempt<OldRule | OldStatement>(atRule(s) ? parseRule : parseStatement);
    if (item && "constraints" in item) statements.push(item);
    else if (item) rules.push(item);
    else if (atQueryStart(s) && wordIsFollowedBy(s, "$({")) {
      const message = "Only schemas can be upgraded. Move this query to another file.";
      s.report({ code: "not-a-schema", severity: "error", message, span: { start, end: start + s.word().length } });
      break;
    } else {
      reportUnexpected(s, start, "a definition");
      skipItem(s, () => false);
    }
  }
  return { defines, statements, rules };
}

/** label ","? constraint ("," constraint)* ";" */
function parseStatement(s: Scanner): OldStatement | undefined {
  const label = parseLabel(s);
  if (!label) return undefined;
  if (s.peek() === ",") s.eat(",");
  const constraints = commaList(s, parseConstraint);
  return constraints && s.eat(";") ? { span: s.spanFrom(label.span.start), label, constraints } : undefined;
}

function parseConstraint(s: Scanner): OldConstraint | undefined {
  const start = s.offset;
  const kind = s.eatOneOf(["sub", "owns", "plays", "relates", "value", "abstract", "regex"]);
  if (kind === undefined) return undefined;
  if (kind === "abstract") return { kind, span: s.spanFrom(start) };
  if (kind === "regex") {
    const pattern = parseString(s);
    return pattern && { kind, pattern, span: s.spanFrom(start) };
  }
  if (kind === "sub") eatExactMark(s);
  const label = parseAnyLabel(s);
  if (kind === "plays") {
    if (label?.kind !== "scoped-label") return label && s.expect("`:` and a role, as in `relation:role`");
    return { kind, label, overrides: parseOverride(s), span: s.spanFrom(start) };
  }
  if (label?.kind !== "label") return undefined;
  if (kind === "sub" || kind === "value") return { kind, label, span: s.spanFrom(start) };
  const overrides = parseOverride(s);
  if (kind === "relates") return { kind, label, overrides, span: s.spanFrom(start) };
  return { kind, label, overrides, marks: parseAnnotations(s).map(({ name }) => name), span: s.spanFrom(start) };
}

function parseOverride(s: Scanner): Label | undefined {
  const label = s.attempt(() => (s.eatWord("as") ? parseAnyLabel(s) : undefined));
  return label?.kind === "scoped-label" ? label.role : label;
}

/** "rule" label ":" "when" block ","? "then" block ";" */
function parseRule(s: Scanner): OldRule | undefined {
  const start = s.offset;
  s.takeWord();
  const label = parseLabel(s);
  const condition = label && s.eat(":") && s.eatWord("when") && skipBlock(s);
  if (!condition) return undefined;
  if (s.peek() === ",") s.eat(",");
  const conclusion = s.eatWord("then") && skipBlock(s);
  return conclusion && s.eat(";") ? { span: s.spanFrom(start), label, condition, conclusion } : undefined;
}

/** A rule's patterns are not read here: one that cannot be converted is kept as a comment, whatever it holds. */
function skipBlock(s: Scanner): Span | undefined {
  if (!s.eat("{")) return undefined;
  const start = s.end;
  for (let depth = 1; !s.atEnd(); ) {
    depth += s.peek() === "{" ? 1 : s.peek() === "}" ? -1 : 0;
    s.advance(tokenAt(s.text, s.offset).span.end);
    if (depth === 0) return { start, end: s.end - 1 };
  }
  return s.expect("}");
}
