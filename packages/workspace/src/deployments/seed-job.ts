import { dataFiles } from "@typeloom/model";
import { isTypeDBError } from "@typeloom/typedb";
import { parse, positionAt, textOf } from "@typeloom/typeql";
import { databaseOf } from "../environments/open.ts";
import type { JobHandler } from "../jobs/handler.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { loadTree } from "../versions/trees.ts";
import { loadStep } from "./step.ts";

/** Fills a new database with the version's `data/` scripts, in one transaction. */
export const seedJob: JobHandler<"seed"> = {
  async run(context, { deploymentId }) {
    const deployment = await loadStep(context, deploymentId);
    if (!deployment) return;
    const files = dataFiles(await loadTree(context.db, deployment.version));
    if (files.length === 0) return context.report(1, "The project has no sample data.");

    const { server, name } = databaseOf(context, deployment.environment);
    await server.transaction(name, "write", async (tx) => {
      const answer = await tx.query(
        "match $x isa $_; not { $x isa $t; attribute $t; }; not { $x isa typeloom-migration; }; limit 1;",
      );
      if (answer.answerType === "conceptRows" && answer.answers.length > 0)
        return context.report(1, "The database already holds data.");
      for (const [index, { path, text }] of files.entries()) {
        context.report(index / files.length, `Loading ${path}`);
        const { queries, diagnostics } = parse(text);
        const fault = (at: number, cause: string) =>
          new WorkspaceError("invalid", `${path}:${positionAt(text, at).line}: ${cause}`);
        if (diagnostics[0]) throw fault(diagnostics[0].span.start, diagnostics[0].message);
        for (const { span } of queries) {
          await tx.query(textOf(text, span), { answerCountLimit: 1, signal: context.signal }).catch((error) => {
            throw isTypeDBError(error, "refused") ? fault(span.start, error.message) : error;
          });
        }
      }
    });
  },
};
