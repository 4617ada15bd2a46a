import type { Environment } from "@typeloom/db";
import { type Database, isReservedLabel } from "@typeloom/migrate";
import { checkSchema, printSchema, type Schema, withoutTypes } from "@typeloom/model";
import { type ProjectContext, type ProjectScope, requireRole } from "../access/scopes.ts";
import { databaseOf, findEnvironment } from "../environments/open.ts";

/** An environment's database, with the schema that it has at this moment. */
export interface Target extends Database {
  readonly environment: Environment;
  readonly schema: Schema;
  readonly schemaWithLedger: Schema;
}

const KEPT_SCHEMAS = 20;
const schemas = new Map<string, Pick<Target, "schema" | "schemaWithLedger">>();

export async function openTarget(context: ProjectContext, environmentId: string): Promise<Target> {
  const environment = await findEnvironment(context, environmentId);
  const database = databaseOf(context, environment);
  return { ...database, environment, ...schemasOf(await database.server.schema(database.name)) };
}

/** The text is fetched for every request, so a deploy shows at once. Only reading it is cached. */
function schemasOf(text: string) {
  const known = schemas.get(text);
  if (known) return known;
  const schemaWithLedger = checkSchema([{ path: "database", text }]).schema;
  const read = { schemaWithLedger, schema: withoutTypes(schemaWithLedger, isReservedLabel) };
  const [oldest] = schemas.keys();
  if (schemas.size >= KEPT_SCHEMAS && oldest !== undefined) schemas.delete(oldest);
  schemas.set(text, read);
  return read;
}

/** Every write transaction that a person can cause is opened behind this check. */
export function requireWriter(scope: ProjectScope, environment: Environment): void {
  requireRole(scope, environment.protected ? "admin" : "editor", `Writing to ${environment.name}`);
}

/** As TypeQL. Empty until something is deployed, when the database itself may still be on its way. */
export async function deployedSchema(scope: ProjectScope, environmentId: string): Promise<string> {
  const { versionId, connection } = await findEnvironment(scope, environmentId);
  return versionId || connection ? printSchema((await openTarget(scope, environmentId)).schema) : "";
}
