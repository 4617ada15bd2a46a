import { connect } from "@typeloom/typedb";
import type { Account } from "./account.ts";

/** Where the product keeps an environment's database, for tests that look behind its back. */
export async function locateDatabase(
  { api }: Account,
  projectId: string,
  name = "development",
  settings = productSettings(),
) {
  const environment = (await api.projects.get.query({ projectId })).environments.find(
    (candidate) => candidate.name === name,
  );
  if (!environment) throw new Error(`The project has no environment called ${name}.`);
  const {
    TYPEDB_URL,
    TYPEDB_USERNAME = "admin",
    TYPEDB_PASSWORD = "password",
    TYPELOOM_SANDBOX_URL = "",
    TYPELOOM_SANDBOX_PASSWORD = "",
  } = settings;
  const server =
    TYPEDB_URL && !environment.branchId
      ? { url: TYPEDB_URL, username: TYPEDB_USERNAME, password: TYPEDB_PASSWORD }
      : { url: TYPELOOM_SANDBOX_URL, username: "admin", password: TYPELOOM_SANDBOX_PASSWORD };
  return { ...server, database: environment.databaseName };
}

function productSettings(): NodeJS.ProcessEnv {
  if (!process.env.E2E_SETTINGS)
    throw new Error("This test needs the product's settings, so it cannot run with E2E_URL.");
  return JSON.parse(process.env.E2E_SETTINGS);
}

export async function openDatabase(...where: Parameters<typeof locateDatabase>) {
  const { url, database, ...credentials } = await locateDatabase(...where);
  const server = connect({ addresses: url, ...credentials });
  return {
    server,
    database,
    exists: () => server.hasDatabase(database),
    schema: () => server.schema(database),
    run: (type: "write" | "schema", query: string) => server.query(database, type, query),
    /** The sorted values of `$v`. */
    async values(match: string): Promise<unknown[]> {
      const answer = await server.query(database, "read", `${match} fetch { "v": $v };`);
      return (answer.answers ?? []).map((document) => Reflect.get(Object(document), "v")).sort();
    },
  };
}
