import { dataFiles, type ProjectTree, readSchema, schemaFiles } from "@typeloom/model";
import { startTestServer, type TestServer } from "@typeloom/typedb/testing";
import { parse, textOf } from "@typeloom/typeql";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import type { Session } from "../data/browse/describe.ts";

/** For a test file: gives a way to make a database from a project tree, on `TYPEDB_URL` or else the sandbox. */
export function useDatabases() {
  let test: TestServer;
  beforeAll(async () => {
    test = await startTestServer();
  });
  afterAll(() => test.close());

  return async (tree: ProjectTree) => {
    const definitions = schemaFiles(tree).flatMap(({ text }) =>
      queriesOf(text).map((query) => query.replace(/^define/, "")),
    );
    const writes = dataFiles(tree).flatMap(({ text }) => queriesOf(text));
    const created = await test.create(`define ${definitions.join("\n")}`, ...writes);
    onTestFinished(() => test.drop(created));

    const [server, name] = [test.server, created.database];
    const schema = readSchema(await server.schema(name));
    const within =
      (type: "read" | "write") =>
      <T>(work: (session: Session) => Promise<T>) =>
        server.transaction(name, type, (transaction) => work({ transaction, schema }));
    return { server, name, schema, schemaWithLedger: schema, read: within("read"), write: within("write") };
  };
}

function queriesOf(script: string): string[] {
  return parse(script).queries.map(({ span }) => textOf(script, span));
}
