import { PatternError, type Reader } from "./reader.ts";

/** A set of characters as a JavaScript class for the `v` flag, and about how many bytes Rust compiles it to. */
export interface CharacterSet {
  readonly source: string;
  readonly size: number;
}

const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 };

const PERL_CLASSES: Readonly<Record<string, { unicode: string; ascii: string; size: number }>> = {
  d: { unicode: "\\p{Nd}", ascii: "0-9", size: 5000 },
  s: { unicode: "\\p{White_Space}", ascii: "\\t-\\r ", size: 1500 },
  w: { unicode: "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}", ascii: "0-9A-Za-z_", size: 50_000 },
};

/** Reads what follows a backslash, if it stands for characters: a code point, or a set. */
export function readEscape(reader: Reader): number | CharacterSet {
  const hex = reader.take(/[xuU]\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})/y);
  if (hex) {
    const code = Number.parseInt(hex.slice(1).join(""), 16);
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) throw new PatternError(`\\${hex[0]} is not a character`);
    return code;
  }
  const property = reader.take(/([pP])(?:\{([^}]*)\}|(\w))/y);
  if (property) {
    reader.requireUnicode();
    return unicodeProperty(property[2] ?? property[3] ?? "", property[1] === "P");
  }

  const letter = reader.character();
  const perl = PERL_CLASSES[letter.toLowerCase()];
  if (perl) {
    if (letter !== letter.toLowerCase()) reader.requireUnicode();
    const negation = letter === letter.toLowerCase() ? "" : "^";
    return {
      source: `[${negation}${reader.unicode ? perl.unicode : perl.ascii}]`,
      size: reader.unicode ? perl.size : 100,
    };
  }
  if (/^[^\dA-Za-z<>\P{ASCII}]$/u.test(letter)) return letter.charCodeAt(0);
  const control = CONTROLS[letter];
  if (control !== undefined) return control;
  if (/\d/.test(letter)) throw new PatternError("back-references are not supported");
  throw new PatternError(letter === "" ? "it ends with a backslash" : `\\${letter} is not an escape here`);
}

/** Rust is lenient about how a property is spelt and JavaScript is not, so the usual spellings are tried. */
function unicodeProperty(name: string, negated: boolean): CharacterSet {
  const [value = "", operator, key] = name
    .replace(/^is/i, "")
    .split(/(!=|[=:])/)
    .reverse();
  const spellings = spellingsOf(value.trim());
  const prefixes = /^(?:scx|script.?extensions)$/i.test(key ?? "") ? ["scx="] : ["", "sc="];
  const known = prefixes.flatMap((prefix) => spellings.map((spelling) => prefix + spelling)).find(isProperty);
  if (known === undefined) throw new PatternError(`there is no Unicode property \`${name}\``);
  const size = /^(?:L|Letter|Alphabetic)$/.test(known)
    ? 43_000
    : /^(?:L[lu]|(?:Low|Upp)ercase.*)$/.test(known)
      ? 22_000
      : 2000;
  return { source: `[${negated === (operator === "!=") ? "" : "^"}\\p{${known}}]`, size };
}

function spellingsOf(name: string): string[] {
  const capitalised = (words: readonly string[]) =>
    words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join("_");
  const inTwoWords = Array.from({ length: Math.min(name.length, 16) }, (_, at) => [name.slice(0, at), name.slice(at)]);
  const camel = name.replace(/\B(?=[A-Z][a-z])/g, "_");
  return [name, capitalised(name.split(/[\s_-]+/)), camel, name.toUpperCase(), ...inTwoWords.map(capitalised)];
}

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, "u").unicode;
  } catch {
    return false;
  }
}
