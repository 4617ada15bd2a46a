import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";
import { testFiles } from "../support/test-files.ts";

/** A server for the tests of one file, and a way to get a database on it that the CLI is pointed at. */
export async function useDatabases() {
  const { url, server, reserve, close } = await startTestServer();
  afterAll(close);
  return function testDatabase() {
    const name = reserve().database;
    const env = { ...process.env, TYPEDB_URL: url, TYPEDB_DATABASE: name, XDG_STATE_HOME: testFiles({})() };
    return {
      url,
      env,
      database: { server, name },
      cli: (args: readonly string[], input = "") => runInMemory(args, { env, input }),
    };
  };
}
