import { wordEnd } from "../lexer/characters.ts";
import { stringEnd } from "../lexer/literals.ts";
import type { Scanner } from "../lexer/scanner.ts";
import { ANNOTATION_NAMES } from "../lexer/words.ts";
import type { Annotation, AnnotationCategory, AnnotationName } from "../syntax/annotations.ts";
import { commaList, compact, NONE, parseCount, parseLabel, parseLiteralNode, parseString } from "./terms.ts";

const names = new Map<string, AnnotationName>(ANNOTATION_NAMES.map((name) => [name, name]));

/** annotation* */
export function parseAnnotations(s: Scanner): readonly Annotation[] {
  if (s.peek() !== "@") return NONE;
  const first = s.attempt(parseAnnotation);
  if (!first) return NONE;
  const annotations = [first];
  while (s.peek() === "@") {
    const annotation = s.attempt(parseAnnotation);
    if (!annotation) break;
    annotations.push(annotation);
  }
  return annotations.length === 1 ? annotations : compact(annotations);
}

function parseName(s: Scanner): AnnotationName | undefined {
  const end = s.peek() === "@" ? wordEnd(s.text, s.offset + 1) : s.offset;
  const name = names.get(s.text.slice(s.offset + 1, end));
  if (!name) return s.expect("an annotation");
  s.advance(end);
  return name;
}

function parseAnnotation(s: Scanner): Annotation | undefined {
  const kind = "annotation";
  const start = s.offset;
  const name = parseName(s);
  switch (name) {
    case undefined:
      return undefined;
    case "card": {
      const min = s.eat("(") ? parseCount(s) : undefined;
      if (!min) return undefined;
      const exact = !s.eat("..");
      const max = exact ? min : parseCount(s);
      return s.eat(")") ? { kind, span: s.spanFrom(start), name, min, max, exact } : undefined;
    }
    case "range": {
      if (!s.eat("(")) return undefined;
      const min = parseLiteralNode(s);
      if (!s.eat("..")) return undefined;
      const max = parseLiteralNode(s);
      return (min || max) && s.eat(")") ? { kind, span: s.spanFrom(start), name, min, max } : undefined;
    }
    case "values": {
      const values = s.eat("(") && commaList(s, parseLiteralNode);
      return values && s.eat(")") ? { kind, span: s.spanFrom(start), name, values } : undefined;
    }
    case "regex": {
      const pattern = s.eat("(") && parseString(s);
      return pattern && s.eat(")") ? { kind, span: s.spanFrom(start), name, pattern } : undefined;
    }
    case "doc": {
      const text = s.eat("(") && parseString(s);
      return text && s.eat(")") ? { kind, span: s.spanFrom(start), name, text } : undefined;
    }
    case "meta": {
      const key = s.eat("(") && parseString(s);
      const value = key && s.eat(",") && parseString(s);
      return value && s.eat(")") ? { kind, span: s.spanFrom(start), name, key, value } : undefined;
    }
    case "subkey": {
      const key = s.eat("(") && parseLabel(s);
      return key && s.eat(")") ? { kind, span: s.spanFrom(start), name, key } : undefined;
    }
    default:
      return { kind, span: s.spanFrom(start), name };
  }
}

/** "@" name, or `@meta("key")`, in which TypeDB allows no spaces. */
export function parseAnnotationCategory(s: Scanner): AnnotationCategory | undefined {
  const start = s.offset;
  const name = parseName(s);
  if (!name) return undefined;
  if (name !== "meta") return { kind: "annotation-category", span: s.spanFrom(start), name, key: undefined };
  const isTight = s.text[s.end] === "(" && /["']/.test(s.text.charAt(s.end + 1));
  if (!isTight || s.text[stringEnd(s.text, s.end + 1)] !== ")") return s.expect('`("key")` with no spaces');
  const key = s.eat("(") && parseString(s);
  return key && s.eat(")") ? { kind: "annotation-category", span: s.spanFrom(start), name, key } : undefined;
}
