import type { Scanner } from "../lexer/scanner.ts";
import type { StructDefinition, StructField } from "../syntax/definitions.ts";
import type { NamedType } from "../syntax/terms.ts";
import { parseAnnotations } from "./annotations.ts";
import { commentsAbove } from "./comments-above.ts";
import { endItem } from "./recovery.ts";
import { commaList, parseLabel } from "./terms.ts";

/** "struct" label annotation* ":" field ("," field)* ","? ";" */
export function parseStructDefinition(s: Scanner): StructDefinition | undefined {
  const start = s.offset;
  const comments = commentsAbove(s);
  const label = s.eatWord("struct") && parseLabel(s);
  if (!label) return undefined;
  const annotations = parseAnnotations(s);
  const fields = s.eat(":") && commaList(s, parseField);
  if (!fields) return undefined;
  endItem(s);
  return { kind: "struct-definition", span: s.spanFrom(start), label, annotations, fields, comments };
}

/** label "value" label "?"? annotation* */
function parseField(s: Scanner): StructField | undefined {
  const comments = commentsAbove(s);
  const label = parseLabel(s);
  const typeLabel = label && s.eatWord("value") && parseLabel(s);
  if (!typeLabel) return undefined;
  const modifier = s.eat("?") ? "optional" : undefined;
  const type: NamedType = { kind: "named-type", span: s.spanFrom(typeLabel.span.start), label: typeLabel, modifier };
  const annotations = parseAnnotations(s);
  return { kind: "struct-field", span: s.spanFrom(label.span.start), label, type, annotations, comments };
}
