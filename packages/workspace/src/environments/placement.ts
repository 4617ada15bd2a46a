import { randomBytes } from "node:crypto";
import type { Queryable } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";
import { WorkspaceError } from "../platform/errors.ts";
import type { ServerAccess } from "../platform/servers.ts";
import type { Settings } from "../platform/settings.ts";
import { lock } from "../platform/transact.ts";

export type Placement = "shared" | "dedicated" | "preview";

/** The sandbox goes by a name, since its port can change from one start to the next. */
const SANDBOX = "sandbox";

/** A cluster goes by its first address, and is found again by any of them. */
const keyOf = (addresses: string) => addresses.split(",")[0] ?? addresses;
const findServer = (servers: readonly string[], key: string | null) =>
  servers.find((server) => server.split(",").includes(key ?? ""));

export function isDedicated(settings: Settings, serverKey: string | null): boolean {
  return findServer(settings.TYPEDB_DEDICATED_URL, serverKey) !== undefined;
}

/** One query can bring a whole server down, so production is kept apart wherever the operator has servers for that. */
export function defaultPlacement(settings: Settings, environment: { name: string; protected: boolean }): Placement {
  const isProduction = environment.protected || environment.name === "production";
  return isProduction && settings.TYPEDB_DEDICATED_URL.length > 0 ? "dedicated" : "shared";
}

/** Chooses a server, and a name that tells nothing about the project. Call it in the transaction that stores both. */
export async function placeDatabase(db: Queryable, { settings, projectId }: ProjectContext, placement: Placement) {
  const databaseName = `typeloom_${randomBytes(12).toString("hex")}`;
  if (placement === "dedicated") return { serverKey: await ownServer(db, settings, projectId), databaseName };
  const onSandbox = settings.TYPEDB_URL.length === 0 || (placement === "preview" && settings.TYPELOOM_SANDBOX_URL);
  return { serverKey: onSandbox ? SANDBOX : await emptiestServer(db, settings), databaseName };
}

async function emptiestServer(db: Queryable, { TYPEDB_URL: pool }: Settings): Promise<string> {
  const counts = await db.environment.groupBy({ by: ["serverKey"], _count: true });
  const load = (server: string) =>
    counts.reduce((sum, row) => sum + (findServer([server], row.serverKey) ? row._count : 0), 0);
  return keyOf(pool.reduce((best, server) => (load(server) < load(best) ? server : best)));
}

/** Each server for dedicated use, with the project that has it, if any. */
export async function dedicatedServers(db: Queryable, { TYPEDB_DEDICATED_URL: servers }: Settings) {
  const placed = await db.environment.findMany({
    where: { serverKey: { in: servers.flatMap((server) => server.split(",")) } },
    select: { serverKey: true, projectId: true },
  });
  return servers.map((addresses) => ({
    addresses,
    tenant: placed.find(({ serverKey }) => findServer([addresses], serverKey))?.projectId,
  }));
}

/** The server that the project already has, or else one that no project has. */
async function ownServer(db: Queryable, settings: Settings, projectId: string): Promise<string> {
  await lock(db, "dedicated-servers");
  const servers = await dedicatedServers(db, settings);
  const server = servers.find(({ tenant }) => tenant === projectId) ?? servers.find(({ tenant }) => !tenant);
  if (server) return keyOf(server.addresses);
  throw new WorkspaceError(
    "conflict",
    "No server of its own is free for this project. Ask whoever runs Typeloom to add one, or use a shared server.",
  );
}

export function accessToServer(settings: Settings, serverKey: string): ServerAccess {
  if (serverKey === SANDBOX && settings.TYPELOOM_SANDBOX_URL) {
    return {
      addresses: settings.TYPELOOM_SANDBOX_URL,
      username: "admin",
      password: settings.TYPELOOM_SANDBOX_PASSWORD,
    };
  }
  const addresses = findServer([...settings.TYPEDB_URL, ...settings.TYPEDB_DEDICATED_URL], serverKey);
  if (addresses) return { addresses, username: settings.TYPEDB_USERNAME, password: settings.TYPEDB_PASSWORD };
  throw new WorkspaceError(
    "invalid",
    "The server that holds this database is no longer listed in Typeloom's settings.",
  );
}
