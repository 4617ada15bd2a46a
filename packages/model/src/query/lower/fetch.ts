import type * as syntax from "@typeloom/typeql";
import type { Fix, Span } from "@typeloom/typeql";
import type { Return, UntypedReducer } from "../ir/index.ts";
import { DraftBlock, labelTerm } from "./draft-block.ts";
import { findSignature, isKeywordFunction, lowerCall, lowerExpression, lowerLiteral } from "./expressions.ts";
import { finishBlock } from "./finish-block.ts";
import { lowerBody, resultCount } from "./function.ts";
import type { LoweredFetchObject, LoweredFetchValue } from "./lowered.ts";
import type { Scope } from "./scope.ts";
import { finishPipeline, lowerReadStages } from "./stages.ts";

export function lowerFetch(scope: Scope, node: syntax.FetchObject | syntax.FetchAll): LoweredFetchObject {
  const { span } = node;
  if (node.kind === "fetch-all") {
    const owner = scope.available(node.variable);
    return owner === undefined ? { kind: "object", entries: [], span } : { kind: "all-attributes", owner, span };
  }
  const written = new Set<string>();
  const entries = node.entries.flatMap((entry) => {
    if (written.has(entry.key.text)) {
      scope.faults.report("duplicate-key", entry.key.span, `This object has the key ${entry.key.text} already.`);
    }
    written.add(entry.key.text);
    const key = lowerLiteral(scope, entry.key);
    const value = lowerValue(scope, entry.value);
    return key?.type === "string" && value ? [{ key: key.value, value }] : [];
  });
  return { kind: "object", entries, span };
}

function lowerValue(scope: Scope, node: syntax.FetchValue): LoweredFetchValue | undefined {
  const { span } = node;
  if (node.kind === "fetch-object" || node.kind === "fetch-all") {
    return { kind: "document", document: lowerFetch(scope, node), span };
  }
  const { source } = node;
  const list = node.kind === "fetch-list";
  switch (source.kind) {
    case "variable": {
      const id = scope.available(source);
      return id === undefined ? undefined : { kind: "variable", id, span };
    }
    case "label":
    case "scoped-label":
      return { kind: "label", label: labelTerm(scope, source), span };
    case "fetch-attribute": {
      const owner = scope.available(source.variable);
      if (source.list) {
        const message = `TypeDB does not implement list attributes. \`[$${source.variable.name}.${source.label.name}]\` fetches every value.`;
        scope.faults.report("unsupported-feature", source.span, message);
      }
      if (owner === undefined || source.list) return undefined;
      return { kind: "attribute", owner, attribute: labelTerm(scope, source.label), list, span };
    }
    case "function-body": {
      checkBodyShape(scope, source.return, list, span);
      const inner = scope.fork(source);
      return { kind: "function", body: lowerBody(inner, inner.visible(), source), list, span };
    }
    case "pipeline":
      return lowerSubquery(scope.fork(source), source, span);
    default:
      return lowerInline(scope.fork(source), source, list, span);
  }
}

function checkBodyShape(scope: Scope, node: syntax.Return, list: boolean, span: Span): void {
  if (!list && node.kind === "return-stream") {
    scope.faults.report("fetch-shape", node.span, "This returns a stream. Put it in `[ ]`, or use `return first`.");
  } else if (resultCount(node) > 1 && !(list && node.kind === "return-reduce")) {
    scope.faults.report(
      "fetch-shape",
      span,
      "A subquery in `fetch` returns one variable. For more, end it in `fetch`.",
    );
  }
}

function lowerSubquery(scope: Scope, node: syntax.Pipeline, span: Span): LoweredFetchValue | undefined {
  if (node.given) scope.faults.report("illegal-stage", node.given.span, "Only a whole query can start with `given`.");
  const inputs = scope.visible();
  const stages = lowerReadStages(scope, node.stages);
  if (!node.fetch) {
    scope.faults.report("fetch-shape", span, "A subquery in `fetch` must end in `fetch` or `return`.");
    return undefined;
  }
  const fetch = lowerFetch(scope, node.fetch.document);
  return { kind: "subquery", pipeline: finishPipeline(scope, inputs, stages, span), fetch, span };
}

/** An expression or a call is fetched as `match let $result = …; return …;`. */
function lowerInline(scope: Scope, node: syntax.Expression, list: boolean, span: Span): LoweredFetchValue | undefined {
  const inputs = scope.visible();
  const block = DraftBlock.forStage(scope, span);
  const target = block.anonymous(span);
  if (node.kind === "call" && !isKeywordFunction(node.label.name)) {
    if (!list && findSignature(scope, node.label)?.stream) {
      const message = `\`${node.label.name}\` returns a stream, so it must be fetched as a list.`;
      scope.faults.report("fetch-shape", span, message, wrapInList(span));
    }
    lowerCall(block, node, [target], [], node.span);
  } else {
    if (list) scope.faults.report("fetch-shape", span, "A built-in function returns one value. Remove the `[ ]`.");
    block.add({ kind: "assign", target, expression: lowerExpression(block, node), span: node.span });
  }
  const stage = { kind: "match", block: finishBlock(block), outputs: [...inputs, target], span } as const;
  const returns: Return<UntypedReducer> = list
    ? { kind: "stream", variables: [target], span }
    : { kind: "single", selector: "first", variables: [target], span };
  return { kind: "function", body: { ...finishPipeline(scope, inputs, [stage], span), returns }, list, span };
}

export function wrapInList({ start, end }: Span): Fix {
  const edits = [
    { span: { start, end: start }, text: "[" },
    { span: { start: end, end }, text: "]" },
  ];
  return { title: "Fetch it as a list", edits };
}
