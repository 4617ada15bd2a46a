import type * as syntax from "@typeloom/typeql";
import type { DraftBlock } from "./draft-block.ts";
import { lowerLet, lowerOperand } from "./expressions.ts";
import { lowerComparison, lowerRelationStatement, lowerThingStatement } from "./thing-statement.ts";
import { lowerTypeStatement } from "./type-statement.ts";

export function lowerPatterns(block: DraftBlock, patterns: readonly syntax.Pattern[]): DraftBlock {
  for (const pattern of patterns) lowerPattern(block, pattern);
  return block;
}

function lowerPattern(block: DraftBlock, pattern: syntax.Pattern): void {
  const { scope } = block;
  const { kind, span } = pattern;
  switch (kind) {
    case "thing-statement":
      lowerThingStatement(block, pattern);
      break;
    case "relation-statement":
      lowerRelationStatement(block, pattern);
      break;
    case "type-statement":
      lowerTypeStatement(block, pattern);
      break;
    case "let-statement":
    case "in-statement":
      lowerLet(block, pattern);
      break;
    case "comparison-statement":
      lowerComparison(block, lowerOperand(block, pattern.left), pattern.comparison, span);
      break;
    case "is-statement":
      block.add({ kind: "is", left: scope.mention(pattern.left), right: scope.mention(pattern.right), span });
      break;
    case "destructure-statement":
      scope.blame(scope.mention(pattern.variable));
      block.unsupported(span, "struct values");
      break;
    case "conjunction":
      lowerPatterns(block, pattern.patterns);
      return;
    case "or":
    case "not":
    case "try": {
      const bodies = kind === "or" ? pattern.branches : [pattern];
      const blocks = bodies.map((body) => lowerPatterns(block.inner(kind, body.span), body.patterns));
      block.nested.push({ kind, blocks, span });
    }
  }
}
