import { randomUUID } from "node:crypto";
import { dataFiles, type ProjectTree, readSchema, schemaFiles } from "@typeloom/model";
import { startSandbox } from "@typeloom/sandbox";
import { connect, type Server } from "@typeloom/typedb";
import { parse, textOf } from "@typeloom/typeql";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import type { Session } from "../data/browse/describe.ts";

/** For a test file: gives a way to make a database from a project tree, on `TYPEDB_URL` or else the sandbox. */
export function useDatabases() {
  let server: Server;
  let sandbox: Awaited<ReturnType<typeof startSandbox>> | undefined;
  beforeAll(async () => {
    const { TYPEDB_URL, TYPEDB_USERNAME: username = "admin", TYPEDB_PASSWORD: password = "password" } = process.env;
    sandbox = TYPEDB_URL ? undefined : await startSandbox({ port: 0, username, password });
    server = connect({ addresses: TYPEDB_URL || (sandbox?.url ?? ""), username, password });
  });
  afterAll(async () => {
    server.close();
    await sandbox?.close();
  });

  return async (tree: ProjectTree) => {
    const name = `test-${randomUUID()}`;
    await server.createDatabase(name);
    onTestFinished(() => server.deleteDatabase(name));
    const definitions = schemaFiles(tree).flatMap(({ text }) =>
      queriesOf(text).map((query) => query.replace(/^define/, "")),
    );
    await server.query(name, "schema", `define ${definitions.join("\n")}`);
    for (const query of dataFiles(tree).flatMap(({ text }) => queriesOf(text)))
      await server.query(name, "write", query);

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
