/** A class of nothing but characters and ranges, which RE2 can take as it is. */
const PLAIN = /^\[\^?(?:\\u\{\w+\}|-(?!-))+\]$/;
const NOTHING = "[^\\x00-\\x{10ffff}]";
const CACHE_SIZE = 500;

const cache = new Map<string, string>();
let blocks: readonly string[] | undefined;

/** Turns a JavaScript class into RE2's plain ranges, since RE2 has no nested classes and few Unicode properties. */
export function codePointRanges(source: string): string {
  if (PLAIN.test(source)) return source.replaceAll("\\u", "\\x");
  if (cache.size >= CACHE_SIZE) cache.clear();
  const ranges = cache.get(source) ?? enumerate(source);
  cache.set(source, ranges);
  return ranges;
}

/** A leading `^` is kept, so that the `i` flag folds case before the set is negated. */
function enumerate(source: string): string {
  const negation = source.startsWith("[^") ? "^" : "";
  const runs = new RegExp(`[${source.slice(1 + negation.length)}+`, "gv");
  blocks ??= allCharacters();
  const hex = (character: string) => `\\x{${character.codePointAt(0)?.toString(16)}}`;
  const ranges = blocks.flatMap((block) =>
    [...block.matchAll(runs)].map(([run]) => `${hex(run)}-${hex([...run.slice(-2)].at(-1) ?? run)}`),
  );
  if (ranges.length === 0) return negation ? "[\\x00-\\x{10ffff}]" : NOTHING;
  return `[${negation}${ranges.join("")}]`;
}

/** Unassigned and private planes are the same throughout, so their two ends stand for them. */
function allCharacters(): string[] {
  return [
    textOfCodePoints(0, 0xd7ff),
    textOfCodePoints(0xe000, 0x3ffff),
    String.fromCodePoint(0x40000, 0xdffff),
    textOfCodePoints(0xe0000, 0xe0fff),
    String.fromCodePoint(0xe1000, 0xeffff),
    String.fromCodePoint(0xf0000, 0x10fffd),
  ];
}

function textOfCodePoints(first: number, last: number): string {
  const chunks: string[] = [];
  for (let start = first; start <= last; start += 4096) {
    const length = Math.min(4096, last + 1 - start);
    chunks.push(String.fromCodePoint(...Array.from({ length }, (_, offset) => start + offset)));
  }
  return chunks.join("");
}
