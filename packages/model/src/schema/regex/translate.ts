import { type Alphabet, BOUNDARIES, frameAtom, framePattern } from "./boundaries.ts";
import { readClass } from "./classes.ts";
import { type CharacterSet, readEscape } from "./escapes.ts";
import { PatternError, Reader } from "./reader.ts";

/** Part of a pattern in RE2's syntax. */
interface Part {
  readonly text: string;
  /** About how many bytes Rust compiles it to. */
  readonly size: number;
  /** The most times that nested counts repeat anything in it. */
  readonly repeats: number;
}

interface Context {
  readonly reader: Reader;
  readonly groupNames: Set<string>;
  readonly writeSet: (source: string) => string;
  readonly writeAtom: (atom: string) => string;
  /** Of the word boundaries met so far. */
  readonly alphabets: Set<Alphabet>;
}

export interface Translation {
  readonly text: string;
  /** Set when the pattern has word boundaries, and so needs its texts framed. */
  readonly alphabet: Alphabet | undefined;
}

const RUST_SIZE_LIMIT = 10 * 1024 * 1024;
const RE2_REPEAT_LIMIT = 1000;
const QUANTIFIER = /([*+?])\??|\{\s*(\d+)\s*(?:(,)\s*(\d*)\s*)?\}\??/y;

/**
 * Rewrites a pattern of Rust's regex crate for RE2, and throws a `PatternError` where Rust would refuse it.
 * Only whether a text matches is kept, so groups capture nothing and no quantifier is lazy.
 */
export function translate(source: string, writeSet: Context["writeSet"]): Translation {
  const alphabets = new Set<Alphabet>();
  const read = (writeAtom: Context["writeAtom"]) => {
    const reader = new Reader(source);
    const { text } = readSequence({ reader, groupNames: new Set(), writeSet, writeAtom, alphabets });
    if (!reader.atEnd) throw new PatternError("a ) closes nothing");
    return text;
  };
  const plain = read((atom) => atom);
  if (alphabets.size === 0) return { text: plain, alphabet: undefined };
  return { text: framePattern(read(frameAtom)), alphabet: alphabets.has("unicode") ? "unicode" : "ascii" };
}

/** Up to a `)` or the end, alternatives included. */
function readSequence(context: Context): Part {
  const { reader } = context;
  let sequence: Part = { text: "", size: 0, repeats: 1 };
  for (reader.skipSpace(); !reader.atEnd && !reader.sees(/\)/y); reader.skipSpace()) {
    const flags = reader.take(/\(\?([a-zA-Z-]+)\)/y)?.[1];
    const separator = flags === undefined ? reader.take(/\|/y)?.[0] : setFlags(reader, flags);
    const part = separator === undefined ? readRepeated(context) : { text: separator, size: 0, repeats: 1 };
    sequence = {
      text: sequence.text + part.text,
      size: sequence.size + part.size,
      repeats: Math.max(sequence.repeats, part.repeats),
    };
    checkSize(sequence.size);
  }
  return sequence;
}

function readRepeated(context: Context): Part {
  const { reader } = context;
  let part = readAtom(context);
  for (let depth = 0; ; depth++) {
    reader.skipSpace();
    const quantifier = reader.take(QUANTIFIER);
    if (!quantifier) return part;
    if (depth === 250) throw new PatternError("it nests more than 250 deep");
    const [, symbol, least = "", comma, most] = quantifier;
    if (symbol) part = { ...part, text: `(?:${part.text})${symbol}` };
    else part = counted(part, Number(least), comma ? (most ? Number(most) : undefined) : Number(least));
  }
}

/** RE2 limits counts, so a large one is written as several in a row. */
function counted(part: Part, min: number, max: number | undefined): Part {
  if (max !== undefined && min > max) throw new PatternError(`the count {${min},${max}} runs backwards`);
  const size = Math.max(part.size, 32) * Math.max(max ?? min, 1);
  checkSize(size);
  const step = Math.floor(RE2_REPEAT_LIMIT / part.repeats);
  const inSteps = (count: number, from: string) =>
    `(?:${part.text}){${from}${step}}`.repeat(Math.floor(count / step)) +
    (count % step ? `(?:${part.text}){${from}${count % step}}` : "");
  const text = inSteps(min, "") + (max === undefined ? `(?:${part.text})*` : inSteps(max - min, "0,"));
  return { text, size, repeats: part.repeats * Math.max(1, Math.min(step, max ?? min)) };
}

function readAtom(context: Context): Part {
  const { reader, writeSet, writeAtom, alphabets } = context;
  const simple = (text: string, size = 32): Part => ({ text, size, repeats: 1 });
  const matching = (what: number | CharacterSet) =>
    typeof what === "number"
      ? simple(writeAtom(`\\x{${what.toString(16)}}`))
      : simple(writeAtom(writeSet(what.source)), what.size);

  const boundary = BOUNDARIES[reader.take(/\\(b\{(?:start|end)(?:-half)?\}|[<>bB])/y)?.[1] ?? ""];
  if (boundary) {
    alphabets.add(reader.unicode ? "unicode" : "ascii");
    return simple(boundary);
  }
  const assertion = reader.take(/[$^]|\\[Az]/y);
  if (assertion) return simple(assertion[0]);
  const character = reader.character();
  if (character === ".") {
    reader.requireUnicode();
    return simple(writeAtom("."), 1000);
  }
  if (character === "\\") return matching(readEscape(reader));
  if (character === "[") return matching(reader.nested(() => readClass(reader)));
  if (character === "(") return reader.nested(() => readGroup(context));
  if (character === "{") throw new PatternError("a { must hold a count such as {2,5}, so write \\{ for a brace");
  if ("*+?".includes(character)) throw new PatternError(`a ${character} has nothing to repeat`);
  return matching(character.codePointAt(0) ?? 0);
}

function readGroup(context: Context): Part {
  const { reader, groupNames } = context;
  if (reader.sees(/\?<?[=!]/y)) throw new PatternError("look-ahead and look-behind are not supported");
  const { verbose, unicode } = reader;
  const name = reader.take(/\?P?<([\p{L}_][\p{L}\p{N}_.[\]]*)>/uy)?.[1];
  if (name !== undefined && groupNames.has(name)) throw new PatternError(`two groups are named \`${name}\``);
  if (name !== undefined) groupNames.add(name);
  const flags = name === undefined ? reader.take(/\?([a-zA-Z-]*):/y)?.[1] : undefined;
  if (name === undefined && flags === undefined && reader.sees(/\?/y))
    throw new PatternError("this kind of (? group is not supported");

  const prefix = flags ? setFlags(reader, flags) : "";
  const inner = readSequence(context);
  if (!reader.take(/\)/y)) throw new PatternError("a ( is never closed");
  Object.assign(reader, { verbose, unicode });
  return { ...inner, text: `(?:${prefix}${inner.text})` };
}

/** Acts on the flags that change how the pattern is read, and gives back those that change how it matches. */
function setFlags(reader: Reader, flags: string): string {
  if (!/^[imsxuUR]*(?:-[imsxuUR]+)?$/.test(flags) || /(\w).*\1/.test(flags))
    throw new PatternError(`(?${flags}) is not a set of flags`);
  const [on = "", off = ""] = flags.split("-");
  if (flags.includes("x")) reader.verbose = on.includes("x");
  if (flags.includes("u")) reader.unicode = on.includes("u");
  const [keptOn, keptOff] = [on, off].map((letters) => letters.replace(/[xuUR]/g, ""));
  return keptOn || keptOff ? `(?${keptOn}${keptOff ? `-${keptOff}` : ""})` : "";
}

function checkSize(size: number): void {
  if (size > RUST_SIZE_LIMIT)
    throw new PatternError("it is too large once its counts are written out, so lower them or use ASCII classes");
}
