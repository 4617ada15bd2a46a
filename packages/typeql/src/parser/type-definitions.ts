import type { Scanner } from "../lexer/scanner.ts";
import type { Capability, TypeDefinition } from "../syntax/definitions.ts";
import { parseAnnotations } from "./annotations.ts";
import { CAPABILITY_KEYWORDS, parseCapability } from "./capabilities.ts";
import { commentsAbove } from "./comments-above.ts";
import { reportMissing, reportUnexpected, skipFaultyPart } from "./recovery.ts";
import { atDefinitionStart } from "./starts.ts";
import { parseLabel, parseTypeKind } from "./terms.ts";

/** kind? label ((annotation+ | ","? capability) ("," capability)* ","?)? ";" */
export function parseTypeDefinition(s: Scanner): TypeDefinition | undefined {
  const definition = parseTypePrefix(s);
  return definition && s.eat(";") ? { ...definition, span: s.spanFrom(definition.span.start) } : undefined;
}

/** As much of a type definition as is well formed, short of its semicolon. */
function parseTypePrefix(s: Scanner): TypeDefinition | undefined {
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
  return { kind: "type-definition", span: s.spanFrom(start), typeKind, label, annotations, capabilities, comments };
}

function parseFirstCapability(s: Scanner): Capability | undefined {
  s.eat(",");
  return parseCapability(s);
}

/** Reads a type definition that has errors, and keeps the type and each of its sound capabilities. */
export function recoverTypeDefinition(s: Scanner): TypeDefinition | undefined {
  const prefix = parseTypePrefix(s);
  if (!prefix) return undefined;
  const capabilities = [...prefix.capabilities];
  if (s.peek() === ",") s.eat(",");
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
