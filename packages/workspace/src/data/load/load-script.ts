import { positionAt } from "@typeloom/typeql";
import { WorkspaceError } from "../../platform/errors.ts";
import type { RunFailure } from "../../playground/run-result.ts";
import { serverFailure } from "../../playground/server-failure.ts";
import type { Target } from "../../playground/target.ts";
import { vetScript } from "../../playground/vet-script.ts";
import type { LoadReport, Progress } from "./report.ts";

const TIME_LIMIT_MS = 60 * 60_000;

/** Runs a script in one transaction, so it loads whole or not at all. `done` gives the report to keep if it does. */
export async function loadScript(
  { server, name, schemaWithLedger }: Pick<Target, "server" | "name" | "schemaWithLedger">,
  { path, text }: { path: string; text: string },
  progress: Progress,
  done: (queries: number) => LoadReport,
): Promise<void> {
  const refuse = ({ kind, message, span }: RunFailure) => {
    const { line, column } = positionAt(text, span?.start ?? 0);
    const advice = kind === "schema-query" ? " Import schemas in the designer." : "";
    return new WorkspaceError(
      "invalid",
      `${span ? `${path}:${line}:${column}` : path}: ${message}${advice} Nothing was loaded.`,
    );
  };
  progress.report(0, `Checking ${path}`);
  const script = vetScript(schemaWithLedger, text, { waiveTypeErrors: true, spareLedger: true });
  if (script.failure) throw refuse(script.failure);
  if (!script.writes) throw refuse({ kind: "invalid", message: "No query in it writes anything." });

  const limits = { timeoutMs: TIME_LIMIT_MS, signal: progress.signal };
  const transaction = await server.open(name, "write", { transactionTimeoutMs: TIME_LIMIT_MS });
  try {
    const total = script.queries.length;
    const idleStarts: number[] = [];
    for (const [index, query] of script.queries.entries()) {
      progress.signal.throwIfAborted();
      progress.report(index / total, index === 0 ? `Running ${total} ${total === 1 ? "query" : "queries"}` : undefined);
      const answer = await transaction.query(query.text, { ...limits, answerCountLimit: 1 }).catch((error) => {
        throw refuse(serverFailure(error, { index, query }));
      });
      if (answer.queryType === "write" && answer.answers?.length === 0) idleStarts.push(query.span.start);
    }

    const report = done(total);
    const idle = idleStarts
      .slice(0, 20)
      .map(
        (start) => `The query on line ${positionAt(text, start).line} gave no answers, so it may have written nothing.`,
      );
    // The last chance to stop: a commit that is abandoned may still happen.
    progress.signal.throwIfAborted();
    await progress.save({ ...report, loaded: 0, inDoubt: path });
    progress.report(0.95, "Committing");
    const failure = await transaction.commit({ timeoutMs: TIME_LIMIT_MS }).then(() => undefined, serverFailure);
    if (failure?.kind === "refused") throw refuse(failure);
    if (failure) throw new WorkspaceError("conflict", failure.message);
    await progress.save({ ...report, notes: [...report.notes, ...idle] });
  } finally {
    await transaction.close();
  }
}
