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
      layOutSchemaQuery(out, node);
      break;
    case "type-definition":
      layOutType(out, node);
      break;
    case "struct-definition":
      layOutStruct(out, node);
      break;
    case "function-definition":
      layOutFunction(out, node);
      break;
    case "function-body":
      layOutFunctionBody(out, node);
      break;
    case "pipeline":
      layOutPipeline(out, node);
      break;
    case "match":
    case "insert":
    case "put":
    case "update":
    case "delete":
      layOutStage(out, node);
      break;
    case "conjunction":
    case "or":
    case "not":
    case "try":
    case "delete-try":
      layOutItem(out, node, "");
      break;
    case "fetch":
      layOutFetch(out, node);
      break;
    case "fetch-entry":
      layOutFetchEntry(out, node, "");
      break;
    case "fetch-object":
    case "fetch-list":
    case "fetch-single":
      layOutFetchValue(out, "", node.span.start, node, "");
      break;
    default:
      out.add(inline(node), node.span);
      break;
  }
}
