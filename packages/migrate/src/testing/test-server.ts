import { startSandbox } from "@typeloom/sandbox";
import { connect, type Server, withScratchDatabase } from "@typeloom/typedb";
import type { Database } from "../runner/run.ts";

export interface TestServer {
  readonly url: string;
  readonly server: Server;
  /** Lends `use` a database with this schema and data, both without their leading keyword. */
  withDatabase<T>(schema: string, data: string, use: (database: Database) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export const credentials = {
  username: process.env.TYPEDB_USERNAME ?? "admin",
  password: process.env.TYPEDB_PASSWORD ?? "password",
};

/** Real TypeDB when `TYPEDB_URL` is set, and otherwise a sandbox. */
export async function startTestServer(external = process.env.TYPEDB_URL): Promise<TestServer> {
  const sandbox = external ? undefined : await startSandbox({ port: 0, ...credentials });
  const url = sandbox?.url ?? external ?? "";
  const server = connect({ addresses: url, ...credentials, connectTimeoutMs: 60_000 });
  return {
    url,
    server,
    withDatabase: (schema, data, use) =>
      withScratchDatabase(server, async (name) => {
        if (schema.trim()) await server.query(name, "schema", `define ${schema}`);
        if (data.trim()) await server.query(name, "write", `insert ${data}`);
        return use({ server, name });
      }),
    async close() {
      server.close();
      await sandbox?.close();
    },
  };
}
