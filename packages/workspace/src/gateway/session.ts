import type { Environment } from "@typeloom/db";
import type { TransactionHandle } from "@typeloom/typedb";
import type { ProjectScope } from "../access/scopes.ts";
import { databaseOf, findEnvironment } from "../environments/open.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { sha256 } from "../platform/secrets.ts";
import { openTarget, requireWriter } from "../playground/target.ts";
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

/** Stops what would hang or crash a shared server, or change the ledger. Type errors are left to the server. */
export async function requireHarmless({ scope }: Caller, environment: Environment, query: string): Promise<void> {
  const { schemaWithLedger } = await openTarget(scope, environment.id);
  const { failure } = vetScript(schemaWithLedger, query, { waiveTypeErrors: true });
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
