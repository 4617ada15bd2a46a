import { randomUUID } from "node:crypto";
import { startSandbox } from "@typeloom/sandbox";
import { withScratchDatabase } from "../scratch-database.ts";
import { connect, type Server } from "../server.ts";

/** How a client of its own reaches one database. */
export interface TestDatabase {
  readonly url: string;
  readonly database: string;
  readonly username: string;
  readonly password: string;
}

export interface TestServer {
  /** The first address, if there are several. */
  readonly url: string;
  readonly credentials: Pick<TestDatabase, "username" | "password">;
  readonly server: Server;
  /** A name that no database has yet. `close` deletes whatever has it by then. */
  reserve(): TestDatabase;
  /** A new database after this schema query and these writes, which lasts until `drop` or `close`. */
  create(schema: string, ...writes: string[]): Promise<TestDatabase>;
  drop(database: TestDatabase): Promise<void>;
  /** Lends `use` a database with this schema and data, both without their leading keyword. */
  withDatabase<T>(
    schema: string,
    data: string,
    use: (database: { server: Server; name: string }) => Promise<T>,
  ): Promise<T>;
  close(): Promise<void>;
}

/** The TypeDB at `TYPEDB_URL`, or else a sandbox of its own. */
export async function startTestServer(): Promise<TestServer> {
  const { TYPEDB_URL, TYPEDB_USERNAME: username = "admin", TYPEDB_PASSWORD: password = "password" } = process.env;
  const credentials = { username, password };
  const sandbox = TYPEDB_URL ? undefined : await startSandbox({ port: 0, ...credentials });
  const addresses = sandbox?.url ?? TYPEDB_URL ?? "";
  const [url = ""] = addresses.split(",");
  const server = connect({ addresses, ...credentials, connectTimeoutMs: 60_000 });
  const reserved = new Set<string>();

  function reserve(): TestDatabase {
    const database = `test-${randomUUID()}`;
    reserved.add(database);
    return { url, database, ...credentials };
  }

  return {
    url,
    credentials,
    server,
    reserve,
    async create(schema, ...writes) {
      const created = reserve();
      await server.createDatabase(created.database);
      await server.query(created.database, "schema", schema);
      for (const write of writes) await server.query(created.database, "write", write);
      return created;
    },
    async drop({ database }) {
      reserved.delete(database);
      await server.deleteDatabase(database);
    },
    withDatabase: (schema, data, use) =>
      withScratchDatabase(server, async (name) => {
        if (schema.trim()) await server.query(name, "schema", `define ${schema}`);
        if (data.trim()) await server.query(name, "write", `insert ${data}`);
        return use({ server, name });
      }),
    async close() {
      for (const database of reserved) await server.deleteDatabase(database);
      server.close();
      await sandbox?.close();
    },
  };
}
