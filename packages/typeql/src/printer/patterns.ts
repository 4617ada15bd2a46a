import type { Deletion, Disjunction, Pattern, Statement } from "../syntax/patterns.ts";
import type { Span } from "../text/span.ts";
import { layOutMembers } from "./definitions.ts";
import { inline } from "./inline.ts";
import { between, type Layout } from "./line.ts";

export type Item = Pattern | Deletion;

export function layOutItems(out: Layout, items: readonly Item[]): void {
  out.indented(() => {
    for (const item of items) layOutItem(out, item, ";");
  });
}

export function layOutItem(out: Layout, item: Item, separator: string): void {
  if (out.tryAdd(oneLine(item), item.span, separator)) return;
  switch (item.kind) {
    case "or":
      layOutDisjunction(out, item, separator);
      break;
    case "conjunction":
      layOutBlock(out, "{", item.patterns, item.span, separator);
      break;
    case "not":
    case "try":
      layOutBlock(out, `${item.kind} {`, item.patterns, item.span, separator);
      break;
    case "delete-try":
      layOutBlock(out, "try {", item.deletions, item.span, separator);
      break;
    case "thing-statement":
    case "relation-statement":
    case "type-statement":
      layOutConstraints(out, item, separator);
      break;
    default:
      out.add(inline(item), item.span, separator);
      break;
  }
}

/** A block may share a line only when it holds one statement. */
export function oneLine(item: Item): string | undefined {
  switch (item.kind) {
    case "or": {
      const branches = item.branches.map(oneLine);
      return branches.includes(undefined) ? undefined : branches.join(" or ");
    }
    case "conjunction":
      return oneLineBlock("", item.patterns);
    case "not":
    case "try":
      return oneLineBlock(`${item.kind} `, item.patterns);
    case "delete-try":
      return oneLineBlock("try ", item.deletions);
    default:
      return inline(item);
  }
}

function oneLineBlock(prefix: string, items: readonly Item[]): string | undefined {
  const statement = soleStatement(items);
  return statement && `${prefix}{ ${statement}; }`;
}

export function soleStatement([item, second]: readonly Item[]): string | undefined {
  if (!item || second || "patterns" in item || "branches" in item || "deletions" in item) return undefined;
  return inline(item);
}

function layOutBlock(out: Layout, opener: string, items: readonly Item[], span: Span, separator: string): void {
  out.add(opener, { start: span.start, end: span.start + 1 });
  layOutItems(out, items);
  out.close("}", span, separator);
}

function layOutDisjunction(out: Layout, { branches, span }: Disjunction, separator: string): void {
  out.open("{", span);
  branches.forEach((branch, index) => {
    layOutItems(out, branch.patterns);
    const next = branches[index + 1];
    if (next) out.add("} or {", { start: branch.span.end - 1, end: next.span.start + 1 });
  });
  out.close("}", span, separator);
}

/** The first constraint stays with the subject. */
function layOutConstraints(
  out: Layout,
  statement: Extract<Statement, { constraints: unknown }>,
  separator: string,
): void {
  const [first, ...rest] = statement.constraints;
  const head =
    statement.kind === "type-statement"
      ? { ...statement, constraints: statement.constraints.slice(0, 1) }
      : { ...statement, constraints: statement.constraints.slice(0, 1) };
  out.add(inline(head), first ? between(statement, first) : statement.span, rest.length === 0 ? separator : ",");
  layOutMembers(out, rest, separator);
}
