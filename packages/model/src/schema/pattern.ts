import { RE2JS } from "re2js";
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
  let pattern: RE2JS | undefined;
  return {
    test(text) {
      pattern ??= RE2JS.compile(translate(source, codePointRanges));
      return pattern.matcher(text).find();
    },
  };
}
