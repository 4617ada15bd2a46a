import { type Database, pull } from "@typeloom/migrate/runner";
import { isTypeDBError, type QueryAnswer, type TransactionType } from "@typeloom/typedb";
import { positionAt, type Query, textOf } from "@typeloom/typeql";
import { Failure } from "../support/failure.ts";
import type { Source } from "../support/read-source.ts";
import { plain } from "./render.ts";
import { screenScript } from "./screen-script.ts";

const WRITE_STAGES: ReadonlySet<string> = new Set(["insert", "put", "update", "delete"]);

function transactionFor(queries: readonly Query[]): TransactionType {
  if (queries.some(({ kind }) => kind !== "pipeline")) return "schema";
  const writes = (query: Query) => query.kind === "pipeline" && query.stages.some(({ kind }) => WRITE_STAGES.has(kind));
  return queries.some(writes) ? "write" : "read";
}

interface ScriptOptions {
  readonly signal: AbortSignal;
  readonly timeoutMs: number;
  readonly answerCountLimit: number;
}

/** Runs all the queries in one transaction, so a script takes effect whole or not at all. */
export async function runScript(
  { server, name }: Database,
  source: Source,
  queries: readonly Query[],
  options: ScriptOptions,
): Promise<QueryAnswer[]> {
  screenScript((await pull({ server, name }, options)).schema, source, queries);
  const type = transactionFor(queries);
  let place = source.path;
  try {
    return await server.transaction(
      name,
      type,
      async (transaction) => {
        const answers: QueryAnswer[] = [];
        for (const { span } of queries) {
          answers.push(
            await transaction.query(textOf(source.text, span), options).catch((error: unknown) => {
              place = `${source.path}:${positionAt(source.text, span.start).line}`;
              throw error;
            }),
          );
        }
        return answers;
      },
      { ...options, transactionTimeoutMs: options.timeoutMs },
    );
  } catch (error) {
    if (!isTypeDBError(error, "refused")) throw error;
    throw new Failure(`${place}: ${plain(error.message)}${type === "read" ? "" : "\nNothing was changed."}`);
  }
}
