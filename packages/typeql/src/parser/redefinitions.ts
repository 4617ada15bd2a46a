import type { Scanner } from "../lexer/scanner.ts";
import type { Relabel, TypeDefinition } from "../syntax/definitions.ts";
import { parseAnnotations } from "./annotations.ts";
import { parseCapability } from "./capabilities.ts";
import { commentsAbove } from "./comments-above.ts";
import { NONE, parseAnyLabel, parseLabel, parseTypeKind } from "./terms.ts";

/** (scoped-label | kind? label) "label" label ";" */
export function parseRelabel(s: Scanner): Relabel | undefined {
  const start = s.offset;
  const isScoped = s.text[start + s.word().length] === ":";
  const typeKind = isScoped ? undefined : parseTypeKind(s);
  const label = isScoped ? parseAnyLabel(s) : parseLabel(s);
  const newLabel = label && s.eatWord("label") && parseLabel(s);
  return newLabel && s.eat(";") ? { kind: "relabel", span: s.spanFrom(start), typeKind, label, newLabel } : undefined;
}

/** kind? label ","? (annotation+ | capability) ";" */
export function parseTypeRedefinition(s: Scanner): TypeDefinition | undefined {
  const start = s.offset;
  const comments = commentsAbove(s);
  const typeKind = parseTypeKind(s);
  const label = parseLabel(s);
  if (!label) return undefined;
  s.eat(",");
  const annotations = parseAnnotations(s);
  const capability = annotations.length > 0 ? undefined : (s.expect("an annotation") ?? parseCapability(s));
  if ((annotations.length === 0 && !capability) || !s.eat(";")) return undefined;
  const capabilities = capability ? [capability] : NONE;
  return { kind: "type-definition", span: s.spanFrom(start), typeKind, label, annotations, capabilities, comments };
}
