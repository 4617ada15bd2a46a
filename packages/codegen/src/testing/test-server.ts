import { startSandbox } from "@typeloom/sandbox";
import { connect } from "@typeloom/typedb";

export interface TestDatabase {
  readonly url: string;
  readonly database: string;
  readonly username: string;
  readonly password: string;
}

export interface TestServer {
  /** A name that no database has yet. `close` deletes whatever has it by then. */
  reserve(): TestDatabase;
  /** A new database with this schema and the data of these queries. */
  create(schema: string, ...data: string[]): Promise<TestDatabase>;
  alter(database: TestDatabase, schemaQuery: string): Promise<void>;
  drop(database: TestDatabase): Promise<void>;
  close(): Promise<void>;
}

/** The TypeDB at `TYPEDB_URL`, or else a sandbox of its own. */
export async function startTestServer(): Promise<TestServer> {
  const { TYPEDB_URL, TYPEDB_USERNAME: username = "admin", TYPEDB_PASSWORD: password = "password" } = process.env;
  const sandbox = TYPEDB_URL ? undefined : await startSandbox({ port: 0, username, password });
  const url = sandbox?.url ?? TYPEDB_URL?.split(",")[0] ?? "";
  const server = connect({ addresses: url, username, password });
  const names = new Set<string>();

  function reserve(): TestDatabase {
    const database = `bundle-test-${crypto.randomUUID()}`;
    names.add(database);
    return { url, database, username, password };
  }

  return {
    reserve,
    async create(schema, ...data) {
      const reserved = reserve();
      await server.createDatabase(reserved.database);
      await server.query(reserved.database, "schema", schema);
      for (const text of data) await server.query(reserved.database, "write", text);
      return reserved;
    },
    async alter({ database }, schemaQuery) {
      await server.query(database, "schema", schemaQuery);
    },
    async drop({ database }) {
      names.delete(database);
      await server.deleteDatabase(database);
    },
    async close() {
      for (const name of names) await server.deleteDatabase(name);
      await server.close();
      await sandbox?.close();
    },
  };
}
