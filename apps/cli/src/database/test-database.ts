import { startTestServer } from "@typeloom/migrate/testing";
import { afterAll, onTestFinished } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";
import { testFiles } from "../support/test-files.ts";

/** A server for the tests of one file, and a way to get a database on it that the CLI is pointed at. */
export async function useDatabases() {
  const { url, server, close } = await startTestServer();
  afterAll(close);
  return function testDatabase() {
    const name = `cli-${crypto.randomUUID()}`;
    const env = { ...process.env, TYPEDB_URL: url, TYPEDB_DATABASE: name, XDG_STATE_HOME: testFiles({})() };
    onTestFinished(() => server.deleteDatabase(name));
    return {
      url,
      env,
      database: { server, name },
      cli: (args: readonly string[], input = "") => runInMemory(args, { env, input }),
    };
  };
}
