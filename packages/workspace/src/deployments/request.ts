import type { PreparedRun } from "@typeloom/migrate";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { findEnvironment } from "../environments/open.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { fromJson } from "../platform/json.ts";
import { transact } from "../platform/transact.ts";
import { findVersion } from "../versions/read.ts";
import type { Choices } from "./choices.ts";
import { type DeploymentRequest, recordDeployment } from "./record-deployment.ts";

/** Starts planning. Nothing touches the database until the plan is confirmed. */
async function request(scope: ProjectScope, environmentId: string, number: number, details: DeploymentRequest) {
  const [environment, version] = await Promise.all([findEnvironment(scope, environmentId), findVersion(scope, number)]);
  if (version.status === "invalid")
    throw new WorkspaceError("invalid", `Version ${number} has errors, so it cannot be deployed.`);
  return transact(scope, async (tx) => {
    const deployment = await recordDeployment(tx, scope, environment, version, details);
    await audit(
      tx.db,
      scope,
      "deployment.plan",
      `planned version ${number} for ${environment.name} (deployment ${deployment.number})`,
    );
    return { number: deployment.number };
  });
}

export function deployVersion(scope: ProjectScope, environmentId: string, number: number, choices?: Choices) {
  return request(scope, environmentId, number, { origin: "manual", choices });
}

/** The deployment that brought the environment to its version. Later ones that changed nothing do not count. */
async function lastMove(scope: ProjectScope, environmentId: string) {
  const { name, versionId } = await findEnvironment(scope, environmentId);
  const deployment = await scope.db.deployment.findFirst({
    where: {
      environmentId,
      status: "succeeded",
      OR: [{ fromVersionId: null }, { fromVersionId: { not: versionId ?? "" } }],
    },
    orderBy: { number: "desc" },
    include: { version: true },
  });
  if (!deployment) throw new WorkspaceError("conflict", `Nothing has been deployed to ${name} yet.`);
  return deployment;
}

/** Deploys one environment's version to another, with the renames, defaults and script that were chosen there. */
export async function promote(scope: ProjectScope, fromId: string, toId: string) {
  const [last, to] = await Promise.all([lastMove(scope, fromId), findEnvironment(scope, toId)]);
  const { renames, defaults, script } = fromJson<Choices>(last.choices) ?? {};
  // They were chosen for one starting point, and mean nothing from another.
  const choices = last.fromVersionId === to.versionId ? { renames, defaults, script } : undefined;
  return request(scope, toId, last.version.number, { origin: "promote", choices });
}

/** Goes back one version by the reverse of the script that ran, so renamed types keep their data. */
export async function rollBack(scope: ProjectScope, environmentId: string) {
  const last = await lastMove(scope, environmentId);
  const previous = last.fromVersionId && (await scope.db.version.findUnique({ where: { id: last.fromVersionId } }));
  if (!previous)
    throw new WorkspaceError("conflict", `Version ${last.version.number} is the first that was deployed here.`);
  const script = fromJson<PreparedRun>(last.plan)?.migrations.at(-1)?.reverseScript;
  return request(scope, environmentId, previous.number, { origin: "rollback", choices: { script } });
}
