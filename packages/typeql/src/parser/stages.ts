import type { Scanner } from "../lexer/scanner.ts";
import { REDUCERS } from "../lexer/words.ts";
import type { Reducer, Reduction, SortKey, Stage } from "../syntax/pipelines.ts";
import { parseDeletions, parsePatterns } from "./patterns.ts";
import { endItem, reportUnexpected, skipItem } from "./recovery.ts";
import { atListEnd, atStageStart, STAGE_KEYWORDS } from "./starts.ts";
import { commaList, NONE, parseAssignedVariable, parseCount, parseVariable } from "./terms.ts";

/** stage* */
export function parseStages(s: Scanner): Stage[] {
  const stages: Stage[] = [];
  while (atStageStart(s) || (stages.length > 0 && !atListEnd(s))) {
    const start = s.offset;
    const stage = s.attempt(parseStage);
    if (stage) stages.push(stage);
    else {
      reportUnexpected(s, start, "a stage such as `match`, `select` or `fetch`");
      skipItem(s);
    }
  }
  return stages;
}

function parseStage(s: Scanner): Stage | undefined {
  const start = s.offset;
  const closed = () => {
    endItem(s, start);
    return s.spanFrom(start);
  };
  const kind = s.eatOneOf(STAGE_KEYWORDS);
  switch (kind) {
    case "match":
    case "insert":
    case "put":
    case "update":
      return { kind, patterns: parsePatterns(s), span: s.spanFrom(start) };
    case "delete":
      return { kind, deletions: parseDeletions(s), span: s.spanFrom(start) };
    case "select":
    case "require": {
      const variables = commaList(s, parseVariable);
      return variables && { kind, variables, span: closed() };
    }
    case "sort": {
      const keys = commaList(s, parseSortKey);
      return keys && { kind, keys, span: closed() };
    }
    case "offset":
    case "limit": {
      const count = parseCount(s);
      return count && { kind, count, span: closed() };
    }
    case "distinct":
      return { kind, span: closed() };
    case "reduce": {
      const reductions = commaList(s, parseReduction);
      if (!reductions) return undefined;
      const groupBy = s.eatWord("groupby") ? commaList(s, parseVariable) : NONE;
      return groupBy && { kind, reductions, groupBy, span: closed() };
    }
    case undefined:
      return undefined;
  }
}

/** variable ("asc" | "desc")? */
function parseSortKey(s: Scanner): SortKey | undefined {
  const variable = parseVariable(s);
  if (!variable) return undefined;
  const order = s.eatOneOf(["asc", "desc"]);
  return { kind: "sort-key", span: s.spanFrom(variable.span.start), variable, order };
}

/** variable "?"? "=" reducer */
function parseReduction(s: Scanner): Reduction | undefined {
  const variable = parseAssignedVariable(s);
  const reducer = variable && s.eat("=") && parseReducer(s);
  return reducer ? { kind: "reduction", span: s.spanFrom(variable.span.start), variable, reducer } : undefined;
}

/** "count" | name "(" variable ")" */
export function parseReducer(s: Scanner): Reducer | undefined {
  const start = s.offset;
  const name = s.eatOneOf(REDUCERS);
  if (!name) return undefined;
  if (name === "count" && s.peek() !== "(")
    return { kind: "reducer", span: s.spanFrom(start), name, variable: undefined };
  const variable = s.eat("(") && parseVariable(s);
  return variable && s.eat(")") ? { kind: "reducer", span: s.spanFrom(start), name, variable } : undefined;
}
