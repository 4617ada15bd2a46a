import { readShared } from "@typeloom/testing";
import { parse, textOf } from "@typeloom/typeql";

/** The queries of a script in the shared corpus. */
export function corpusQueries(file: string): string[] {
  const text = readShared("corpus", file);
  return parse(text).queries.map((query) => textOf(text, query.span));
}
