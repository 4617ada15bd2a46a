import { SandboxError } from "../errors.ts";
import { type SchemaState, schemaText, typeSchemaText } from "../schema/index.ts";
import { type Call, json, plainText, type Reply, type Route } from "./route.ts";

async function describe({ databases, name }: Call, print: (state: SchemaState) => string): Promise<Reply> {
  const { database, release } = await databases.lease(name);
  release();
  return plainText(print(database.head.catalog.state));
}

export const databaseRoutes: readonly Route[] = [
  {
    method: "GET",
    path: "databases",
    handle: ({ databases }) => json({ databases: databases.names().map((name) => ({ name })) }),
  },
  {
    method: "GET",
    path: "databases/*",
    handle({ databases, name }) {
      if (!databases.has(name)) throw new SandboxError("HSR4", `There is no database '${name}'.`, 404);
      return json({ name });
    },
  },
  { method: "POST", path: "databases/*", handle: ({ databases, name }) => databases.create(name) },
  { method: "DELETE", path: "databases/*", handle: ({ databases, name }) => databases.delete(name) },
  { method: "GET", path: "databases/*/schema", handle: (call) => describe(call, schemaText) },
  { method: "GET", path: "databases/*/type-schema", handle: (call) => describe(call, typeSchemaText) },
];
