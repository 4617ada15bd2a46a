import type { Environment } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";
import { enqueue } from "../jobs/enqueue.ts";
import type { JobHandler } from "../jobs/handler.ts";
import type { Transaction } from "../platform/transact.ts";
import { databaseOf } from "./open.ts";
import { accessToServer, type Placement, placeDatabase } from "./placement.ts";

/** Adds an environment on one of the operator's servers. All work on its database is serialised by its id. */
export async function provisionEnvironment(
  tx: Transaction,
  context: ProjectContext,
  fields: { name: string; protected?: boolean; branchId?: string },
  placement: Placement = "shared",
): Promise<Environment> {
  const place = await placeDatabase(tx.db, context, placement);
  const environment = await tx.db.environment.create({ data: { ...fields, ...place, projectId: context.projectId } });
  const { id } = environment;
  await enqueue(tx, context, "provision", { environmentId: id }, { subjectId: id, serialKey: id });
  return environment;
}

export const provisionJob: JobHandler<"provision"> = {
  async run(context, { environmentId }) {
    const environment = await context.db.environment.findUnique({ where: { id: environmentId } });
    if (!environment) return;
    const { server, name } = databaseOf(context, environment);
    await server.createDatabase(name);
    const { distribution, version } = await server.info();
    const { count } = await context.db.environment.updateMany({
      where: { id: environmentId },
      data: { distribution: `${distribution} ${version}` },
    });
    // Deleting a project deletes its jobs, so the removal may have overtaken this one.
    if (count === 0) await server.deleteDatabase(name);
  },
};

export const dropDatabaseJob: JobHandler<"drop-database"> = {
  run: ({ servers, settings }, { serverKey, databaseName }) =>
    servers.get(accessToServer(settings, serverKey), "operator").deleteDatabase(databaseName),
};
