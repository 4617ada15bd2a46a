import type { SyntaxNode } from "../syntax/script.ts";
import { layOutFunction, layOutSchemaQuery, layOutStruct, layOutType } from "./definitions.ts";
import { inline } from "./inline.ts";
import { INDENT, Layout } from "./line.ts";
import { layOutItem } from "./patterns.ts";
import {
  layOutFetch,
  layOutFetchEntry,
  layOutFetchValue,
  layOutFunctionBody,
  layOutPipeline,
  layOutStage,
} from "./pipelines.ts";

/** The canonical text of any node, with no comments, `end;` or last line break. Spans play no part in it. */
export function print(node: SyntaxNode): string {
  const out = new Layout();
  layOut(out, node);
  return out.lines
    .map(({ depth, prefix, text, separator }) => INDENT.repeat(depth) + prefix + text + separator)
    .join("\n");
}

export function layOut(out: Layout, node: SyntaxNode): void {
  switch (node.kind) {
    case "define":
    case "redefine":
    case "undefine":
      return layOutSchemaQuery(out, node);
    case "type-definition":
      return layOutType(out, node);
    case "struct-definition":
      return layOutStruct(out, node);
    case "function-definition":
      return layOutFunction(out, node);
    case "function-body":
      return layOutFunctionBody(out, node);
    case "pipeline":
      return layOutPipeline(out, node);
    case "match":
    case "insert":
    case "put":
    case "update":
    case "delete":
      return layOutStage(out, node);
    case "conjunction":
    case "or":
    case "not":
    case "try":
    case "delete-try":
      return layOutItem(out, node, "");
    case "fetch":
      return layOutFetch(out, node);
    case "fetch-entry":
      return layOutFetchEntry(out, node, "");
    case "fetch-object":
    case "fetch-list":
    case "fetch-single":
      return layOutFetchValue(out, "", node.span.start, node, "");
    default:
      return out.add(inline(node), node.span);
  }
}
