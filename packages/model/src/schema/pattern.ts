import { RE2JS } from "re2js";
import { frameText } from "./regex/boundaries.ts";
import { codePointRanges } from "./regex/code-points.ts";
import { PatternError } from "./regex/reader.ts";
import { translate } from "./regex/translate.ts";

export type CompiledPattern = { test(text: string): boolean } | { readonly error: string };

const CACHE_SIZE = 2000;
const cache = new Map<string, CompiledPattern>();

/**
 * Compiles a pattern of `@regex` or `like`, in the dialect of Rust's regex crate that TypeDB uses.
 * It matches anywhere in a text, and in linear time.
 */
export function compilePattern(source: string): CompiledPattern {
  const known = cache.get(source);
  if (known) return known;
  if (cache.size >= CACHE_SIZE) cache.clear();
  const compiled = compile(source);
  cache.set(source, compiled);
  return compiled;
}

function compile(source: string): CompiledPattern {
  try {
    translate(source, () => "");
  } catch (error) {
    if (error instanceof PatternError) return { error: error.message };
    throw error;
  }
  // Checking a schema needs only the verdict above, so the costly part waits for the first text.
  let test: ((text: string) => boolean) | undefined;
  return {
    test(text) {
      test ??= matcherFor(source);
      return test(text);
    },
  };
}

function matcherFor(source: string): (text: string) => boolean {
  const { text: translated, alphabet } = translate(source, codePointRanges);
  const pattern = RE2JS.compile(translated, alphabet ? RE2JS.LOOKBEHINDS : 0);
  return (text) => pattern.matcher(alphabet ? frameText(text, alphabet) : text).find();
}
