import { printSchema, type Schema } from "@typeloom/model";
import { isTypeDBError, type Server, withScratchDatabase } from "@typeloom/typedb";
import { MigrationError } from "../errors.ts";
import { refuseWrongResult } from "../script/verify-script.ts";
import { pull, readServerSchema } from "./live-state.ts";
import type { PreparedMigration, RunOptions } from "./run.ts";
import { DEFAULT_TIMEOUT_MS } from "./run-checks.ts";
import { runSteps } from "./run-steps.ts";

/** Runs the migrations on a scratch database that has the live schema and no data. Throws `MigrationError`. */
export async function rehearse(
  server: Server,
  live: Schema,
  migrations: readonly PreparedMigration[],
  { signal }: RunOptions,
): Promise<void> {
  const limits = { signal, timeoutMs: DEFAULT_TIMEOUT_MS, transactionTimeoutMs: DEFAULT_TIMEOUT_MS };
  const { features } = await server.info({ signal });
  await withScratchDatabase(server, async (name) => {
    try {
      if (live.types.size + live.structs.size + live.functions.size > 0) {
        await server.query(name, "schema", printSchema(live, { comments: false }), limits);
      }
      for (const { plan, schema } of migrations) {
        await server.transaction(
          name,
          "schema",
          (open) =>
            runSteps((query, options) => open.query(query, { ...options, ...limits }), plan.steps, {
              hasGiven: features.given,
            }),
          limits,
        );
        refuseWrongResult(
          "It ended at another schema.",
          (await pull({ server, name }, { signal })).schema,
          readServerSchema(schema),
        );
      }
    } catch (cause) {
      if (!(cause instanceof MigrationError) && !isTypeDBError(cause, "refused")) throw cause;
      throw new MigrationError("rehearsal-failed", `The rehearsal on a scratch database failed. ${cause.message}`, {
        cause,
      });
    }
  });
}
