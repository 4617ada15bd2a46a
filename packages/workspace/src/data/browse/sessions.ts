import { isTypeDBError } from "@typeloom/typedb";
import type { ProjectScope } from "../../access/scopes.ts";
import { audit } from "../../audit/record.ts";
import { WorkspaceError } from "../../platform/errors.ts";
import { rootCause } from "../../playground/server-failure.ts";
import { openTarget, requireWriter, type Target } from "../../playground/target.ts";
import type { Session } from "./describe.ts";

type Work<T> = (session: Session) => Promise<T>;

export async function reading<T>(scope: ProjectScope, environmentId: string, work: Work<T>): Promise<T> {
  return inSession(await openTarget(scope, environmentId), "read", work);
}

/** `summary` goes in the audit log, as in "deleted a book". */
export async function writing<T>(
  scope: ProjectScope,
  environmentId: string,
  summary: string,
  work: Work<T>,
): Promise<T> {
  const target = await openTarget(scope, environmentId);
  requireWriter(scope, target.environment);
  const result = await inSession(target, "write", work);
  await audit(scope.db, scope, "data.edit", `${summary} in ${target.environment.name}`);
  return result;
}

export async function inSession<T>(
  { server, name, schema }: Target,
  type: "read" | "write",
  work: Work<T>,
): Promise<T> {
  try {
    return await server.transaction(name, type, (transaction) => work({ transaction, schema }));
  } catch (error) {
    if (!isTypeDBError(error, "refused")) throw error;
    const { features, version } = await server.info();
    const tooOld = `Browsing data needs TypeDB 3.12.2 or later, and this server is ${version}.`;
    throw new WorkspaceError("invalid", features.given ? rootCause(error) : tooOld);
  }
}
