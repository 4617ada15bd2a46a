import { RE2JS } from "re2js";
import { translatePattern } from "./pattern-dialect.ts";

export type CompiledPattern = { test(text: string): boolean } | { readonly error: string };

const CACHE_SIZE = 2000;
const cache = new Map<string, CompiledPattern>();

/** Compiles a pattern of `@regex` or `like`. It matches anywhere in a text, and in linear time. */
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
    const pattern = RE2JS.compile(translatePattern(source));
    return { test: (text) => pattern.matcher(text).find() };
  } catch (error) {
    return { error: error instanceof Error ? error.message.replace("error parsing regexp: ", "") : String(error) };
  }
}
