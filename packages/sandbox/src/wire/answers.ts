import type { ir } from "@typeloom/model";
import type { CompiledQuery } from "../database/compile.ts";
import type { Execution } from "../execute/execution.ts";
import { fetchDocuments } from "../execute/fetch.ts";
import { runPipeline } from "../execute/pipeline.ts";
import type { Row, Trail } from "../execute/row.ts";
import { map, PAUSE, type Stream, type Work } from "../runtime/stream.ts";
import { alwaysInvolvedBlocks } from "../structure/index.ts";
import { conceptJson } from "./concepts.ts";

export interface QueryOptions {
  readonly answerCountLimit: number;
  readonly includeInstanceTypes: boolean;
  readonly includeQueryStructure: boolean;
}

export interface Answer {
  readonly queryType: "read" | "write" | "schema";
  /** There were more answers than `answerCountLimit`. */
  readonly truncated: boolean;
  /** The body of the reply. */
  readonly json: string;
}

export const SCHEMA_ANSWER: Answer = {
  queryType: "schema",
  truncated: false,
  json: JSON.stringify({ queryType: "schema", answerType: "ok", answers: null, query: null, warning: null }),
};

/** An answer is held as a string, again in the joined reply, and once more as bytes. */
const BYTES_PER_CHARACTER = 3;

export function* answerQuery(
  compiled: CompiledQuery,
  input: Stream<Row>,
  options: QueryOptions,
  execution: Execution,
): Work<Answer> {
  const { query } = compiled;
  const structure = options.includeQueryStructure && !query.fetch ? compiled.structure() : "null";
  const rows = runPipeline(query, input, execution);
  const encoded = query.fetch
    ? fetchDocuments(query.fetch, rows, execution)
    : map(rows, rowEncoder(query, structure !== "null", options, execution));

  const answers: string[] = [];
  let truncated = false;
  for (const answer of encoded) {
    if (answer === PAUSE) yield PAUSE;
    else if (answers.length < options.answerCountLimit) {
      execution.budget.retain(32 + answer.length * BYTES_PER_CHARACTER);
      execution.budget.spend(answer.length >> 6);
      answers.push(answer);
    } else {
      truncated = true;
      break;
    }
  }

  const queryType = query.writes ? "write" : "read";
  const answerType = query.fetch ? "conceptDocuments" : "conceptRows";
  const warning = JSON.stringify(truncated ? limitWarning(options.answerCountLimit, query.writes) : null);
  const json = `{"queryType":"${queryType}","answerType":"${answerType}","answers":[${answers.join(",")}],"query":${structure},"warning":${warning}}`;
  return { queryType, truncated, json };
}

function limitWarning(limit: number, writes: boolean): string {
  return `The query has more answers than the limit of ${limit}, and the rest were left out.${writes ? " All its writes were carried out." : ""}`;
}

function rowEncoder(query: ir.TypedQuery, withBlocks: boolean, options: QueryOptions, { catalog }: Execution) {
  const columns = query.columns.map(({ id, name }, position) => ({
    id,
    prefix: `${position > 0 ? "," : ""}${JSON.stringify(name)}:`,
  }));
  const always = withBlocks ? alwaysInvolvedBlocks(query) : undefined;
  const withoutBranches = JSON.stringify(always ?? null);
  return ({ slots, trail }: Row) => {
    let data = "";
    for (const { id, prefix } of columns)
      data += prefix + conceptJson(slots[id], catalog, options.includeInstanceTypes);
    const blocks = always && trail ? JSON.stringify([...branchesOf(trail), ...always]) : withoutBranches;
    return `{"data":{${data}},"involvedBlocks":${blocks}}`;
  };
}

function branchesOf(trail: Trail): number[] {
  const branches: number[] = [];
  for (let step: Trail | undefined = trail; step; step = step.earlier) branches.push(step.branch);
  return branches.sort((a, b) => a - b);
}
