import { pull } from "@typeloom/migrate/runner";
import { z } from "zod";
import type { ProjectScope } from "../access/scopes.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { line } from "../platform/inputs.ts";
import type { Workspace } from "../platform/workspace.ts";
import { databaseOf, findEnvironment } from "./open.ts";

/** A database that the team runs itself. */
export const connectionInput = z.object({
  addresses: line("the server's address", 1000),
  username: line("the user name", 200),
  password: z.string().min(1, "Enter the password.").max(1000),
  ca: z.string().max(100_000).optional(),
  databaseName: line("the database's name", 200),
});
export type Connection = z.infer<typeof connectionInput>;

/** Signs in and finds the database, so that a wrong setting is reported while the user is still there. */
export async function reach({ servers }: Workspace, { databaseName: name, ...access }: Connection) {
  const server = servers.get(access, "user");
  const { distribution, version } = await server.info();
  if (!(await server.hasDatabase(name)))
    throw new WorkspaceError("invalid", `That server has no database called ${name}.`);
  return { server, name, distribution: `${distribution} ${version}` };
}

export async function pullFromEnvironment(scope: ProjectScope, environmentId: string): Promise<string> {
  return (await pull(databaseOf(scope, await findEnvironment(scope, environmentId)))).text;
}

/** Reads a running database's schema. The credentials are not stored. */
export async function pullFromConnection(workspace: Workspace, connection: Connection): Promise<string> {
  return (await pull(await reach(workspace, connection))).text;
}
