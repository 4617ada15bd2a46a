import { afterAll, beforeAll } from "vitest";
import { type Sandbox, type SandboxOptions, startSandbox } from "../start-sandbox.ts";
import { Client } from "./client.ts";
import { TestDatabase } from "./test-database.ts";

/**
 * A server for the tests of one file. It is the TypeDB at `TYPEDB_URL` when that is set, so the same
 * tests show that the two agree. Passing options asks for the sandbox, whatever is set.
 */
export function useServer(options?: SandboxOptions) {
  const { TYPEDB_URL, TYPEDB_USERNAME, TYPEDB_PASSWORD } = process.env;
  const databases: TestDatabase[] = [];
  let sandbox: Sandbox | undefined;
  let client = new Client("");

  beforeAll(async () => {
    if (TYPEDB_URL && !options) {
      client = await Client.signIn(TYPEDB_URL, TYPEDB_USERNAME, TYPEDB_PASSWORD);
    } else {
      sandbox = await startSandbox(options);
      client = await Client.signIn(sandbox.url);
    }
  });
  afterAll(async () => {
    for (const database of databases) await database.delete();
    client.close();
    await sandbox?.close();
  });

  return {
    get client() {
      return client;
    },
    async database(schema?: string, data?: string): Promise<TestDatabase> {
      const database = await TestDatabase.create(client, schema);
      databases.push(database);
      if (data) await database.write(data);
      return database;
    },
  };
}
