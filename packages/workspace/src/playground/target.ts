import type { Environment } from "@typeloom/db";
import { type Database, isReservedLabel } from "@typeloom/migrate";
import { checkSchema, printSchema, type Schema, withoutTypes } from "@typeloom/model";
import { LRUCache } from "lru-cache";
import { type ProjectContext, type ProjectScope, requireRole } from "../access/scopes.ts";
import { databaseOf, findEnvironment } from "../environments/open.ts";

/** An environment's database, with the schema that it has at this moment. */
export interface Target extends Database {
  readonly environment: Environment;
  readonly schema: Schema;
  readonly schemaWithLedger: Schema;
}

const schemasByText = new LRUCache<string, Pick<Target, "schema" | "schemaWithLedger">>({
  max: 20,
  memoMethod(text) {
    const schemaWithLedger = checkSchema([{ path: "database", text }]).schema;
    return { schemaWithLedger, schema: withoutTypes(schemaWithLedger, isReservedLabel) };
  },
});

export async function openTarget(context: ProjectContext, environmentId: string): Promise<Target> {
  return targetOf(context, await findEnvironment(context, environmentId));
}

/** The text is fetched every time, so a deploy shows at once. Only reading it is cached. */
export async function targetOf(context: ProjectContext, environment: Environment): Promise<Target> {
  const database = databaseOf(context, environment);
  return { ...database, environment, ...schemasByText.memo(await database.server.schema(database.name)) };
}

/** Every write transaction that a person can cause is opened behind this check. */
export function requireWriter(scope: ProjectScope, environment: Environment): void {
  requireRole(scope, environment.protected ? "admin" : "editor", `Writing to ${environment.name}`);
}

/** As TypeQL. Empty until something is deployed, when the database itself may still be on its way. */
export async function deployedSchema(scope: ProjectScope, environmentId: string): Promise<string> {
  const environment = await findEnvironment(scope, environmentId);
  return environment.versionId || environment.connection
    ? printSchema((await targetOf(scope, environment)).schema)
    : "";
}
