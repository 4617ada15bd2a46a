import type { Diagnostic, Fix, Span } from "@typeloom/typeql";
import type { TypeIndex } from "../infer/type-index.ts";
import type { TypedQuery } from "../ir/index.ts";

/** Finds what TypeDB compiles without a word, and then cannot run or runs to no purpose. */
export type Lint = (query: TypedQuery, index: TypeIndex) => Iterable<Diagnostic>;

export function crash(span: Span, message: string, fix?: Fix): Diagnostic {
  return { code: "crashes-typedb", severity: "error", message, span, ...(fix && { fixes: [fix] }) };
}
