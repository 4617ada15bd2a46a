import { readdirSync } from "node:fs";
import { hasShared, readShared, sharedPath } from "@typeloom/testing";
import { describe, expect, test } from "vitest";
import { format, isTypeQL2, parse, parseQuery, sameSyntax } from "./index.ts";

const jsonLines = (...path) =>
  readShared(...path)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const isSyntaxError = (message = "") => message.includes("[TQL03]");

function recordedQueries() {
  const steps = readdirSync(sharedPath("cases", "scenarios")).flatMap((file) =>
    jsonLines("cases", "scenarios", file).flatMap((scenario) => scenario.steps),
  );
  // A query sent to a closed transaction was never parsed.
  const parsed = steps.filter(({ query, message }) => query && !message?.startsWith("[TSV12]"));
  return [...new Map(parsed.map((step) => [step.query, step])).values()];
}

function survivesFormatting(text) {
  const formatted = format(text).text;
  const [before, after] = [parse(text), parse(formatted)];
  const isWhole =
    before.diagnostics.length + after.diagnostics.length === 0 && before.comments.length === after.comments.length;
  return isWhole && sameSyntax(before.queries, after.queries) && format(formatted).text === formatted;
}

describe.skipIf(!hasShared)("against TypeDB's recordings", () => {
  test("a query is refused exactly when TypeDB refused its syntax", () => {
    const queries = recordedQueries();
    expect(queries.filter(({ message }) => isSyntaxError(message)).length).toBeGreaterThan(100);
    const differing = queries.filter(
      ({ query, message }) => parseQuery(query).diagnostics.length > 0 !== isSyntaxError(message),
    );
    expect(differing).toEqual([]);
  });

  test("a generated schema is refused exactly when TypeDB refused its syntax", () => {
    const verdicts = jsonLines("cases", "verdicts.jsonl");
    const differing = verdicts.filter(
      ({ schema, message }) => parseQuery(schema).diagnostics.length > 0 !== isSyntaxError(message),
    );
    expect(differing).toEqual([]);
  });

  test("every accepted query keeps its tree through formatting", () => {
    const accepted = recordedQueries().filter(({ outcome }) => outcome !== "refused");
    expect(accepted.length).toBeGreaterThan(2000);
    expect(accepted.map(({ query }) => query).filter((query) => !survivesFormatting(query))).toEqual([]);
  });

  test("the corpus's schemas keep their trees through formatting, and only the 2.x ones are taken for 2.x", () => {
    const files = readdirSync(sharedPath("corpus"), { recursive: true }).filter((path) =>
      /(schema|typeql-2).*\.tql$/.test(path),
    );
    expect(files.length).toBeGreaterThan(5);
    for (const path of files) {
      const [text, isOld] = [readShared("corpus", path), path.startsWith("typeql-2")];
      expect([path, isTypeQL2(text), survivesFormatting(text)]).toEqual([path, isOld, !isOld]);
    }
  });
});
