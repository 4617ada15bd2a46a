import { closest, type Diagnostic, type Fix, replaceFix, type Span } from "@typeloom/typeql";

/** Every reason to refuse a query, with the code that TypeDB most often gives for it. */
const TYPEDB_CODES = {
  "abstract-instance": "INF11",
  "ambiguous-role": "WCP9",
  "ambiguous-value-type": "CEX10",
  "anonymous-variable": "REP41",
  "argument-count": "REP3",
  "argument-type": "QUA19",
  "assigned-twice": "CEX7",
  "assigns-input": "REP21",
  "attribute-as-value": "REP35",
  "broken-function": "FIN0",
  "builtin-argument-count": "REP15",
  "builtin-argument-type": "CEX12",
  "category-mismatch": "REP1",
  "circular-assignment": "CEX8",
  "circular-dependency": "REP55",
  "conflicting-types": "WCP2",
  "conflicting-value-types": "CEX19",
  "crashes-typedb": "REP254",
  "duplicate-key": "FER21",
  "expression-in-write": "REP253",
  "fetch-needs-list": "QUA12",
  "fetch-not-owned": "QUA8",
  "fetch-shape": "FER11",
  "function-annotation": "FRP15",
  "illegal-stage": "FRP7",
  "illegal-write": "REP45",
  "impossible-pattern": "INF11",
  "impossible-write": "INF4",
  "incomparable-sort": "QUA16",
  "invalid-pattern": "REP51",
  "invalid-value": "LIT1",
  "isa-on-input": "WCP1",
  "label-as-subject": "REP20",
  "missing-type": "WCP4",
  "missing-value": "WCP5",
  "not-a-value": "CEX11",
  "operand-types": "CEX6",
  "optional-in-negation": "REP53",
  "optional-outside-try": "WCP14",
  "query-too-large": "REP52",
  "reducer-type": "QUA15",
  "reserved-word": "REP27",
  "result-count": "REP2",
  "return-shape": "FRP8",
  "return-type": "FIN4",
  "scoped-role-in-links": "REP17",
  "unavailable-variable": "REP18",
  "unbound-in-write": "INF10",
  "unbound-variable": "REP44",
  "unknown-function": "REP4",
  "unknown-role": "INF3",
  "unknown-type": "INF2",
  "unstratified-recursion": "FUN9",
  "unsupported-feature": "REP254",
  "unused-parameter": "FRP1",
  "update-cardinality": "INF5",
} as const;

export type FaultCode = keyof typeof TYPEDB_CODES;

const typedbCodes: ReadonlyMap<string, string> = new Map(Object.entries(TYPEDB_CODES));

/** The code under which TypeDB refuses a query that has this diagnostic. */
export function typedbQueryCode({ code }: Diagnostic): string | undefined {
  return typedbCodes.get(code);
}

const MOST_FAULTS = 200;

/** Collects the errors of one query or function, at most one of a kind at each place. */
export class Faults {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();

  get any(): boolean {
    return this.diagnostics.length > 0;
  }

  /** More would help nobody, and explaining each takes time that a large file cannot afford. */
  get full(): boolean {
    return this.diagnostics.length >= MOST_FAULTS;
  }

  report(code: FaultCode, span: Span, message: string, fix?: Fix): void {
    const key = `${code} ${span.start} ${span.end}`;
    if (this.full || this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push({ code, severity: "error", message, span, ...(fix && { fixes: [fix] }) });
  }

  /** Reports a name that leads nowhere, and offers the nearest of `candidates` in place of `span`. */
  reportUnknown(code: FaultCode, span: Span, message: string, name: string, candidates: Iterable<string>): void {
    const nearest = this.full ? undefined : closest(name, candidates);
    if (nearest === undefined || nearest === name) this.report(code, span, message);
    else {
      const fix = replaceFix(`Change to \`${nearest}\``, span, nearest);
      this.report(code, span, `${message} Did you mean \`${nearest}\`?`, fix);
    }
  }
}
