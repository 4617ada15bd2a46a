import type { Scanner } from "../lexer/scanner.ts";
import type { Capability, TypeDefinition } from "../syntax/definitions.ts";
import { parseAnnotations } from "./annotations.ts";
import { CAPABILITY_KEYWORDS, parseCapability } from "./capabilities.ts";
import { commentsAbove } from "./comments-above.ts";
import { reportMissing, reportUnexpected, skipFaultyPart } from "./recovery.ts";
import { atDefinitionStart } from "./starts.ts";
import { compact, parseLabel, parseTypeKind } from "./terms.ts";

/** kind? label ((annotation+ | ","? capability) ("," capability)* ","?)? ";" */
export function parseTypeDefinition(s: Scanner): TypeDefinition | undefined {
  return parseTypeUpTo(s, ";");
}

/** With no closer, this gives as much of the definition as is well formed. */
function parseTypeUpTo(s: Scanner, closer: ";" | undefined): TypeDefinition | undefined {
  const start = s.offset;
  const comments = commentsAbove(s);
  const typeKind = parseTypeKind(s);
  const label = parseLabel(s);
  if (!label) return undefined;
  const annotations = parseAnnotations(s);
  const capabilities: Capability[] = [];
  let capability = annotations.length === 0 ? s.attempt(parseFirstCapability) : undefined;
  if (capability) capabilities.push(capability);
  if (capability || annotations.length > 0) {
    while (s.eat(",")) {
      capability = s.attempt(parseCapability);
      if (!capability) break;
      capabilities.push(capability);
    }
  }
  if (closer && !s.eat(closer)) return undefined;
  const span = s.spanFrom(start);
  return { kind: "type-definition", span, typeKind, label, annotations, capabilities: compact(capabilities), comments };
}

function parseFirstCapability(s: Scanner): Capability | undefined {
  s.eat(",");
  return parseCapability(s);
}

/** Reads a type definition that has errors, and keeps the type and each of its sound capabilities. */
export function recoverTypeDefinition(s: Scanner): TypeDefinition | undefined {
  const prefix = parseTypeUpTo(s, undefined);
  if (!prefix) return undefined;
  const capabilities = [...prefix.capabilities];
  // A comma may trail a capability or an annotation, but not a bare label.
  if (s.peek() === "," && s.eat(",") && s.peek() === ";") reportUnexpected(s, s.offset);
  while (!s.eat(";")) {
    if (s.furthest === s.offset && (s.atEnd() || atDefinitionStart(s))) {
      reportMissing(s, ";");
      break;
    }
    const afterComma = s.text[s.end - 1] === ",";
    if (s.furthest === s.offset && !afterComma && CAPABILITY_KEYWORDS.some((keyword) => keyword === s.word())) {
      reportMissing(s, ",");
    } else {
      reportUnexpected(s, s.offset);
      skipFaultyPart(s, ",;", atDefinitionStart);
      if (s.peek() !== "," && s.peek() !== ";") break;
      if (!s.eat(",")) continue;
    }
    do {
      const capability = s.attempt(parseCapability);
      if (!capability) break;
      capabilities.push(capability);
    } while (s.eat(","));
  }
  return { ...prefix, span: s.spanFrom(prefix.span.start), capabilities };
}
