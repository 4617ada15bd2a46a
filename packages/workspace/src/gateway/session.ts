import type { Environment } from "@typeloom/db";
import type { Schema } from "@typeloom/model";
import type { TransactionHandle } from "@typeloom/typedb";
import { LRUCache } from "lru-cache";
import type { ProjectScope } from "../access/scopes.ts";
import { databaseOf, findEnvironment } from "../environments/open.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { sha256 } from "../platform/secrets.ts";
import { requireWriter, targetOf } from "../playground/target.ts";
import { vetScript } from "../playground/vet-script.ts";
import { enterProjectWithToken } from "../teams/tokens.ts";

export interface Caller {
  readonly scope: ProjectScope;
  readonly token: string;
}

/** To a client, each environment is a database of that name. */
export async function findByName({ scope: { db, projectId } }: Caller, name: string): Promise<Environment> {
  return found(
    name.includes("\0") ? null : await db.environment.findUnique({ where: { projectId_name: { projectId, name } } }),
    "environment",
  );
}

/** The transaction's type is what stops a write: the server refuses one in a read transaction. */
export async function requireAllowed(
  { scope, token }: Caller,
  environment: Environment,
  type: "read" | "write" | "schema",
): Promise<void> {
  if (type === "schema")
    throw new WorkspaceError("forbidden", "A schema transaction would cause drift. Deploy a version instead.");
  if (type === "write") requireWriter(await enterProjectWithToken(scope, token, scope.projectId, "write"), environment);
}

/** By environment and version, so a deploy shows at once. A change behind Typeloom's back shows when the entry expires. */
const liveSchemas = new LRUCache<string, Schema>({ max: 100, ttl: 5_000, ttlAutopurge: true });

/** Stops what would hang or crash a shared server, or change the ledger. Type errors are left to the server. */
export async function requireHarmless({ scope }: Caller, environment: Environment, query: string): Promise<void> {
  const key = `${environment.id}:${environment.versionId}`;
  let schema = liveSchemas.get(key);
  if (!schema) {
    schema = (await targetOf(scope, environment)).schemaWithLedger;
    liveSchemas.set(key, schema);
  }
  const { failure } = vetScript(schema, query, { waiveTypeErrors: true });
  if (failure) throw new WorkspaceError("invalid", failure.message);
}

interface Ticket {
  readonly handle: TransactionHandle;
  readonly environmentId: string;
  readonly tokenHash: string;
}

/** A transaction's id is its sealed handle, so any web process can continue it, and only for the token that opened it. */
export function sealTransaction({ scope, token }: Caller, environment: Environment, handle: TransactionHandle): string {
  return scope.vault.seal(
    JSON.stringify({ handle, environmentId: environment.id, tokenHash: sha256(token) } satisfies Ticket),
  );
}

export async function resumeTransaction({ scope, token }: Caller, id: string) {
  let ticket: Partial<Ticket> = {};
  try {
    ticket = JSON.parse(scope.vault.open(id));
  } catch {
    // Not an id that we gave out.
  }
  const { handle, environmentId = "" } = ticket;
  const own = found(ticket.tokenHash === sha256(token) ? handle : undefined, "transaction");
  const environment = await findEnvironment(scope, environmentId);
  return { environment, transaction: databaseOf(scope, environment).server.attach(own) };
}
