import type { Scanner } from "../lexer/scanner.ts";
import type { Undefinition } from "../syntax/definitions.ts";
import type { Label } from "../syntax/terms.ts";
import { parseAnnotationCategory } from "./annotations.ts";
import { parseBareCapability } from "./capabilities.ts";
import { parseLabel } from "./terms.ts";

export function parseUndefinition(s: Scanner): Undefinition | undefined {
  const item =
    s.attempt(parseAnnotation) ?? s.attempt(parseCapability) ?? s.attempt(parseSpecialisation) ?? parseNamed(s);
  return item && s.eat(";") ? { ...item, span: s.spanFrom(item.span.start) } : undefined;
}

function parseFrom(s: Scanner): Label | undefined {
  return s.eatWord("from") ? parseLabel(s) : undefined;
}

/** annotation-category "from" label capability? */
function parseAnnotation(s: Scanner): Undefinition | undefined {
  const category = parseAnnotationCategory(s);
  const label = category && parseFrom(s);
  if (!label) return undefined;
  const capability = s.attempt(parseBareCapability);
  return { kind: "undefine-annotation", span: s.spanFrom(category.span.start), category, label, capability };
}

/** capability "from" label */
function parseCapability(s: Scanner): Undefinition | undefined {
  const capability = parseBareCapability(s);
  const label = capability && parseFrom(s);
  return label && { kind: "undefine-capability", span: s.spanFrom(capability.span.start), capability, label };
}

/** "as" label "from" label relates-capability */
function parseSpecialisation(s: Scanner): Undefinition | undefined {
  const start = s.offset;
  const specialises = s.eatWord("as") ? parseLabel(s) : undefined;
  const label = specialises && parseFrom(s);
  if (!label) return undefined;
  const capability = s.word() === "relates" ? parseBareCapability(s) : s.expect("relates");
  if (capability?.kind !== "relates") return undefined;
  return { kind: "undefine-specialisation", span: s.spanFrom(start), specialises, label, capability };
}

/** ("fun" | "struct")? label */
function parseNamed(s: Scanner): Undefinition | undefined {
  const first = parseLabel(s);
  if (!first) return undefined;
  const label = first.name === "fun" || first.name === "struct" ? parseLabel(s) : undefined;
  const span = s.spanFrom(first.span.start);
  if (!label) return { kind: "undefine-type", span, label: first };
  return { kind: first.name === "fun" ? "undefine-function" : "undefine-struct", span, label };
}
