import { randomBytes } from "node:crypto";
import type { Queryable } from "@typeloom/db";
import { WorkspaceError } from "../platform/errors.ts";
import type { ServerAccess } from "../platform/servers.ts";
import type { Settings } from "../platform/settings.ts";

/** The sandbox goes by a name, since its port can change from one start to the next. */
const SANDBOX = "sandbox";

/** A cluster goes by its first address. */
const keyOf = (addresses: string) => addresses.split(",")[0] ?? addresses;

/** Chooses the server with the fewest databases, and a name that tells nothing about the project. */
export async function placeDatabase(db: Queryable, settings: Settings, purpose: "environment" | "preview") {
  const databaseName = `typeloom_${randomBytes(12).toString("hex")}`;
  const pool = settings.TYPEDB_URL.map(keyOf);
  if (pool.length === 0 || (purpose === "preview" && settings.TYPELOOM_SANDBOX_URL))
    return { serverKey: SANDBOX, databaseName };

  const counts = await db.environment.groupBy({ by: ["serverKey"], where: { serverKey: { in: pool } }, _count: true });
  const load = (key: string) => counts.find(({ serverKey }) => serverKey === key)?._count ?? 0;
  return { serverKey: pool.reduce((best, key) => (load(key) < load(best) ? key : best)), databaseName };
}

export function accessToServer(settings: Settings, serverKey: string): ServerAccess {
  if (serverKey === SANDBOX && settings.TYPELOOM_SANDBOX_URL) {
    return {
      addresses: settings.TYPELOOM_SANDBOX_URL,
      username: "admin",
      password: settings.TYPELOOM_SANDBOX_PASSWORD,
    };
  }
  const addresses = settings.TYPEDB_URL.find((server) => server.split(",").includes(serverKey));
  if (addresses) return { addresses, username: settings.TYPEDB_USERNAME, password: settings.TYPEDB_PASSWORD };
  throw new WorkspaceError(
    "invalid",
    "The server that holds this database is no longer listed in Typeloom's TYPEDB_URL.",
  );
}
