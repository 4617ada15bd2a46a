import { isTypeKind } from "../lexer/words.ts";
import { type Diagnostic, type Fix, replaceFix } from "../text/diagnostic.ts";
import type { Span } from "../text/span.ts";
import { type Failure, type Word, wordAt } from "./failure.ts";

const MESSAGES = {
  rule: "Rules are TypeQL 2.x. In 3.x, write a function (`fun`); `typeloom upgrade` converts most rules.",
  get: "`get` is TypeQL 2.x. In 3.x, write `select $x;`, or nothing to keep every variable.",
  aggregate: "This aggregate is TypeQL 2.x. In 3.x, write `reduce $n = count;` or `reduce $total = sum($x);`.",
  group: "`group` is TypeQL 2.x. In 3.x, write `reduce $n = count groupby $x;`.",
  abstract: "`abstract` is TypeQL 2.x. In 3.x, write `@abstract` after the type's label.",
  regex: '`regex "…"` is TypeQL 2.x. In 3.x, write `@regex("…")` after the value type.',
  override: "`as` on `owns` or `plays` is TypeQL 2.x. In 3.x only `relates` takes `as`: own the subtype directly.",
  valueVariable: "`?x` is a TypeQL 2.x value variable. In 3.x, write `let $x = …;` and use `$x`.",
  attribute: "`$a value isa type` is TypeQL 2.x. In 3.x, write `$a isa type value`.",
  equals: "In TypeQL 3.x, compare with `==` and assign with `let $x = …`.",
  type: "`type` is TypeQL 2.x. In 3.x, write `$t label name`.",
  fetch: '`fetch $x: name` is TypeQL 2.x. In 3.x, write `fetch { "name": $x.name };`.',
  delete:
    "This deletion is TypeQL 2.x. In 3.x, write `delete $x;`, `delete has $a of $x;` or `delete links ($p) of $r;`.",
  root: "`sub entity`, `sub relation` and `sub attribute` are TypeQL 2.x. In 3.x the kind comes first: `entity person;`.",
  long: "`long` is TypeQL 2.x. In 3.x the value type is `integer`.",
} as const;

export function legacyDiagnostic(form: keyof typeof MESSAGES, span: Span, fix?: Fix): Diagnostic {
  return { code: "typeql-2", severity: "error", message: MESSAGES[form], span, ...(fix && { fixes: [fix] }) };
}

const AGGREGATES = new Set(["count", "sum", "max", "min", "mean", "median", "std"]);

/** Recognises the 2.x form, if any, that a failure is in. `before` are the item's tokens up to `found`. */
export function explainLegacy(failure: Failure, before: readonly Word[], found: Word): Diagnostic | undefined {
  const { text, alternatives } = failure;
  const [first = found] = before;
  const next = wordAt(text, found.span.end);
  const isEarly = before.length <= 1;
  if (first.text === "get" && isEarly) {
    const isBare = (first === found ? next : found).text === ";";
    const whole = { start: first.span.start, end: (first === found ? next : found).span.end };
    const fix = isBare ? replaceFix("Remove `get;`", whole, "") : replaceFix("Use `select`", first.span, "select");
    return legacyDiagnostic("get", first.span, fix);
  }
  if (first.text === "rule" && isEarly) return legacyDiagnostic("rule", first.span);
  if (first.text === "group" && isEarly) return legacyDiagnostic("group", first.span);
  if (AGGREGATES.has(first.text) && isEarly) return legacyDiagnostic("aggregate", first.span);
  if (first.text === "fetch" && found.kind === "variable") return legacyDiagnostic("fetch", found.span);
  if (found.text === "?" && next.span.start === found.span.end && /^\p{L}/u.test(next.text)) {
    return legacyDiagnostic("valueVariable", { start: found.span.start, end: next.span.end });
  }
  if (alternatives.includes("owns") && found.text === "abstract") return legacyDiagnostic("abstract", found.span);
  if (alternatives.includes("owns") && found.text === "regex") return legacyDiagnostic("regex", found.span);
  if (found.text === "as" && alternatives.includes(";") && !isTypeKind(before.at(-1)?.text ?? "")) {
    return legacyDiagnostic("override", found.span);
  }
  if (found.text === "=" && alternatives.includes("a comparison")) {
    return legacyDiagnostic("equals", found.span, replaceFix("Use `==`", found.span, "=="));
  }
  if (alternatives.includes("of") && ["isa", "has", "("].includes(found.text))
    return legacyDiagnostic("delete", found.span);
  if (first.kind !== "variable" || before.length !== 1) return undefined;
  if (found.text === "type")
    return legacyDiagnostic("type", found.span, replaceFix("Use `label`", found.span, "label"));
  return next.text === "isa" && found.kind !== "label" ? legacyDiagnostic("attribute", found.span) : undefined;
}
