import type { Environment, Queryable } from "@typeloom/db";
import type { Database } from "@typeloom/migrate";
import type { ProjectContext } from "../access/scopes.ts";
import { found } from "../platform/errors.ts";
import type { ServerAccess } from "../platform/servers.ts";
import type { Workspace } from "../platform/workspace.ts";
import { accessToServer } from "./placement.ts";

export async function findEnvironment(context: ProjectContext, environmentId: string, db: Queryable = context.db) {
  return found(
    await db.environment.findFirst({ where: { id: environmentId, projectId: context.projectId } }),
    "environment",
  );
}

/** The environment's live database. The client is shared: do not close it. */
export function databaseOf({ settings, vault, servers }: Workspace, environment: Environment): Database {
  const access: ServerAccess = environment.connection
    ? JSON.parse(vault.open(environment.connection))
    : accessToServer(settings, environment.serverKey ?? "");
  return { server: servers.get(access, environment.connection ? "user" : "operator"), name: environment.databaseName };
}
