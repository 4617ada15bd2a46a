import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryTypeQL, mutatedTypeQL } from "../test-support/arbitrary-typeql.ts";
import { applyEdits, format, parse, print, readComments, sameSyntax, tokenize, upgrade, walk } from "./index.ts";

// Shrinking a text of this kind takes minutes, so a failure shows the text as it was drawn.
const options = { seed: 4, endOnFailure: true, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };
const holds = (texts, check) => fc.assert(fc.property(texts, check), options);

function attachedComments({ queries }) {
  const readings = [];
  for (const query of queries) {
    walk(query, (node) => {
      const { doc, metadata } = readComments(node.comments ?? []);
      if (doc || metadata.length > 0) readings.push([node.kind, doc, metadata.map(({ name }) => name)]);
    });
  }
  return readings;
}

test("printing a tree and parsing that gives the same tree", () => {
  holds(arbitraryTypeQL, (text) => {
    const { queries, diagnostics } = parse(text);
    expect(diagnostics).toEqual([]);
    const again = parse(queries.map((query) => `${print(query)}\nend;\n`).join(""));
    expect(again.diagnostics).toEqual([]);
    expect(sameSyntax(again.queries, queries)).toBe(true);
  });
});

test("formatting keeps the tree, every comment and what each documents, and is idempotent", () => {
  holds(arbitraryTypeQL, (text) => {
    const formatted = format(text).text;
    const [before, after] = [parse(text), parse(formatted)];
    expect(after.diagnostics).toEqual([]);
    expect(sameSyntax(after.queries, before.queries)).toBe(true);
    expect(after.comments.map(({ text }) => text)).toEqual(before.comments.map(({ text }) => text));
    expect(attachedComments(after)).toEqual(attachedComments(before));
    expect(format(formatted).text).toBe(formatted);
  });
});

test("each node's span lies within its parent's, and starts and ends on a token", () => {
  holds(arbitraryTypeQL, (text) => {
    const tokens = tokenize(text).filter(({ kind }) => kind !== "comment");
    const [starts, ends] = [new Set(tokens.map(({ span }) => span.start)), new Set(tokens.map(({ span }) => span.end))];
    const strays = [];
    for (const query of parse(text).queries) {
      walk(query, (node, parent = query) => {
        const { start, end } = node.span;
        if (start < parent.span.start || end > parent.span.end || !starts.has(start) || !ends.has(end))
          strays.push(node);
      });
    }
    expect(strays).toEqual([]);
  });
});

test("mutated text never throws, and its diagnostics and fixes lie within it", () => {
  holds(mutatedTypeQL, (text) => {
    const { diagnostics } = parse(text);
    for (const { span, fixes = [] } of diagnostics) {
      expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
      for (const { edits } of fixes) expect(applyEdits(text, edits)).not.toBe(text);
    }
    if (diagnostics.length > 0) expect(format(text).text).toBe(text);
    expect(tokenize(text).every(({ span }) => span.end <= text.length)).toBe(true);
    expect(upgrade(`define a sub entity; ${text}`).text).not.toBe("");
  });
});
