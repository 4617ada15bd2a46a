import { type CharacterSet, readEscape } from "./escapes.ts";
import { PatternError, type Reader } from "./reader.ts";

const POSIX_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alnum: "0-9A-Za-z",
    alpha: "A-Za-z",
    ascii: "\\x00-\\x7F",
    blank: "\\t ",
    cntrl: "\\x00-\\x1F\\x7F",
    digit: "0-9",
    graph: "\\x21-\\x7E",
    lower: "a-z",
    print: "\\x20-\\x7E",
    punct: "\\x21-\\x2F\\x3A-\\x40\\x5B-\\x60\\x7B-\\x7E",
    space: "\\t-\\r ",
    upper: "A-Z",
    word: "0-9A-Za-z_",
    xdigit: "0-9A-Fa-f",
  }),
);

const OPERATOR = /&&|--|~~/y;

/** Reads a class after its `[`. Classes nest, and combine from left to right with `&&`, `--` and `~~`. */
export function readClass(reader: Reader): CharacterSet {
  const negation = reader.take(/\^/y) ? "^" : "";
  if (negation) reader.requireUnicode();
  // At the start, `]` and `-` stand for themselves.
  const opening = [...(reader.take(/-+|\]/y)?.[0] ?? "")].map((character) => escaped(character.charCodeAt(0))).join("");
  let { source, size } = readUnion(reader, opening);
  for (let operator = reader.take(OPERATOR); operator; operator = reader.take(OPERATOR)) {
    if (operator[0] === "~~" && source.length > 10_000) throw new PatternError("it is too large");
    const right = readUnion(reader, "");
    const [a, b] = [`[${source}]`, `[${right.source}]`];
    source = operator[0] === "~~" ? `[${a}--${b}][${b}--${a}]` : `[${a}${operator[0]}${b}]`;
    size = Math.max(size, right.size);
  }
  if (!reader.take(/\]/y)) throw new PatternError("a [ is never closed");
  return { source: `[${negation}${source}]`, size: negation ? Math.max(size, 1000) : size };
}

function readUnion(reader: Reader, opening: string): CharacterSet {
  let source = opening;
  let size = 100;
  for (reader.skipSpace(); !reader.atEnd && !reader.sees(/\]|&&|--|~~/y); reader.skipSpace()) {
    const member = readMember(reader);
    source += member.source;
    size = Math.max(size, member.size);
  }
  return { source, size };
}

function readMember(reader: Reader): CharacterSet {
  const posix = /\[:(\^?)([a-z]+):\]/y;
  const [, negation, name = ""] = reader.sees(posix) ?? [];
  if (POSIX_CLASSES.has(name) && reader.take(posix))
    return { source: `[${negation}${POSIX_CLASSES.get(name)}]`, size: 100 };
  if (reader.take(/\[/y)) return reader.nested(() => readClass(reader));

  const first = readSingle(reader);
  if (!reader.take(/-(?![\]-])/y)) return typeof first === "number" ? { source: escaped(first), size: 100 } : first;
  if (reader.atEnd) throw new PatternError("a [ is never closed");
  const last = readSingle(reader);
  if (typeof first !== "number" || typeof last !== "number") {
    throw new PatternError("a range in [] must run between two characters, so write \\- for a hyphen");
  }
  if (first > last) throw new PatternError("a range in [] runs backwards");
  return { source: `${escaped(first)}-${escaped(last)}`, size: 100 };
}

function readSingle(reader: Reader): number | CharacterSet {
  const character = reader.character();
  const single = character === "\\" ? readEscape(reader) : (character.codePointAt(0) ?? 0);
  if (typeof single === "number" && single > 0x7f) reader.requireUnicode();
  return single;
}

function escaped(code: number): string {
  return `\\u{${code.toString(16)}}`;
}
