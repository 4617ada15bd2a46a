import type { Drift } from "@typeloom/migrate";
import { z } from "zod";
import type { ProjectContext, ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { found, WorkspaceError, whenTaken } from "../platform/errors.ts";
import { fromJson } from "../platform/json.ts";
import { announce } from "../platform/project-events.ts";
import { transact } from "../platform/transact.ts";
import { type Connection, connectionInput, reach } from "./connection.ts";
import { findEnvironment } from "./open.ts";
import { defaultPlacement, isDedicated } from "./placement.ts";
import { provisionEnvironment } from "./provision.ts";
import { releaseDatabases } from "./release.ts";

const MOST_ENVIRONMENTS = 10;

export const environmentInput = z.object({
  name: z
    .string()
    .trim()
    .regex(/^[a-z][a-z0-9-]{0,39}$/, "An environment's name holds lower-case letters, digits and -, as in staging."),
  protected: z.boolean(),
  /** Typeloom provisions a database when it is left out. */
  connection: connectionInput.optional(),
  /** Whether a provisioned database is on a server that no other project uses. See `defaultPlacement`. */
  placement: z.enum(["shared", "dedicated"]).optional(),
});

/** In the order that they were added, which is the order of promotion. Nothing here helps to reach a server. */
export async function listEnvironments({ db, projectId, settings }: ProjectContext) {
  const rows = await db.environment.findMany({
    where: { projectId },
    orderBy: { createdAt: "asc" },
    include: { version: { select: { number: true } } },
  });
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    protected: row.protected,
    branchId: row.branchId,
    connected: row.connection !== null,
    dedicated: isDedicated(settings, row.serverKey),
    databaseName: row.databaseName,
    distribution: row.distribution,
    versionNumber: row.version?.number ?? null,
    gitBranch: row.gitBranch,
    driftChanges: fromJson<Drift>(row.drift)?.changes ?? null,
    driftCheckedAt: row.driftCheckedAt,
  }));
}

async function connectedFields(scope: ProjectScope, connection: Connection) {
  const { databaseName, ...access } = connection;
  const { distribution } = await reach(scope, connection);
  return { databaseName, distribution, connection: scope.vault.seal(JSON.stringify(access)) };
}

export async function createEnvironment(
  scope: ProjectScope,
  { connection, placement, ...fields }: z.infer<typeof environmentInput>,
) {
  const { projectId } = scope;
  const connected = connection && (await connectedFields(scope, connection));
  return transact(scope, async (tx) => {
    if ((await tx.db.environment.count({ where: { projectId, branchId: null } })) >= MOST_ENVIRONMENTS) {
      throw new WorkspaceError("conflict", `A project has at most ${MOST_ENVIRONMENTS} environments.`);
    }
    const { id } = connected
      ? await tx.db.environment.create({ data: { ...fields, ...connected, projectId } })
      : await provisionEnvironment(tx, scope, fields, placement ?? defaultPlacement(scope.settings, fields));
    await audit(
      tx.db,
      scope,
      "environment.create",
      `${connected ? "connected" : "created"} the environment ${fields.name}`,
    );
    await announce(tx.db, projectId);
    return { id };
  }).catch(whenTaken(`There is already an environment called ${fields.name}.`));
}

/** Previews come and go with their branches. */
async function findLasting(scope: ProjectScope, environmentId: string) {
  const environment = await findEnvironment(scope, environmentId);
  return found(environment.branchId ? null : environment, "environment");
}

export async function protectEnvironment(
  scope: ProjectScope,
  environmentId: string,
  isProtected: boolean,
): Promise<void> {
  const { name } = await findLasting(scope, environmentId);
  await transact(scope, async ({ db }) => {
    await db.environment.update({ where: { id: environmentId }, data: { protected: isProtected } });
    await audit(db, scope, "environment.protect", `${isProtected ? "protected" : "removed the protection of"} ${name}`);
    await announce(db, scope.projectId);
  });
}

export async function reconnectEnvironment(
  scope: ProjectScope,
  environmentId: string,
  connection: Connection,
): Promise<void> {
  const environment = await findLasting(scope, environmentId);
  if (!environment.connection)
    throw new WorkspaceError("conflict", `Typeloom runs the database of ${environment.name} itself.`);
  const data = await connectedFields(scope, connection);
  await transact(scope, async ({ db }) => {
    await db.environment.update({ where: { id: environmentId }, data });
    await audit(db, scope, "environment.reconnect", `changed the connection of ${environment.name}`);
    await announce(db, scope.projectId);
  });
}

export async function deleteEnvironment(scope: ProjectScope, environmentId: string): Promise<void> {
  const { name } = await findLasting(scope, environmentId);
  await transact(scope, async (tx) => {
    await releaseDatabases(tx, scope.teamId, { id: environmentId });
    await tx.db.environment.delete({ where: { id: environmentId } });
    await audit(tx.db, scope, "environment.delete", `deleted the environment ${name}`);
    await announce(tx.db, scope.projectId);
  });
}
