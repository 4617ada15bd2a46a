import { randomUUID } from "node:crypto";
import { type CallOptions, type Client, type Json, type Response, succeeded } from "./client.ts";

type TransactionType = "read" | "write" | "schema";

/** Rows as plain objects, with values for attributes and labels for everything else. Documents stay as they are. */
export function answersOf(response: Response): unknown[] {
  const { answerType, answers } = succeeded(response).json;
  const list = Object.values(answers ?? {});
  if (String(answerType) === "conceptDocuments") return list;
  const plain = (concept: Json | null) => concept && (concept.value ?? concept.label ?? concept.type?.label);
  return list.map(({ data = {} }) =>
    Object.fromEntries(Object.entries(data).map(([name, concept]) => [name, plain(concept)])),
  );
}

/** One database, with calls that throw a refusal's status and body. */
export class TestDatabase {
  constructor(
    readonly client: Client,
    readonly name: string,
  ) {}

  static async create(client: Client, schema?: string, name = `test-${randomUUID()}`): Promise<TestDatabase> {
    await client.must("POST", `/databases/${name}`);
    const database = new TestDatabase(client, name);
    if (schema) await database.schema(schema);
    return database;
  }

  send(transactionType: TransactionType, query: string, more: object = {}, options?: CallOptions): Promise<Response> {
    return this.client.call("POST", "/query", { databaseName: this.name, transactionType, query, ...more }, options);
  }

  async read(query: string, givenRows?: readonly object[]): Promise<unknown[]> {
    return answersOf(await this.send("read", query, { givenRows }));
  }

  async write(query: string, givenRows?: readonly object[]): Promise<unknown[]> {
    return answersOf(await this.send("write", query, { givenRows }));
  }

  async schema(query: string): Promise<void> {
    succeeded(await this.send("schema", query));
  }

  async count(pattern: string): Promise<number> {
    const { json } = succeeded(await this.send("read", `match ${pattern} reduce $count = count;`));
    return Number(json.answers?.[0]?.data?.count?.value);
  }

  async open(transactionType: TransactionType, transactionOptions?: object) {
    const { client, name: databaseName } = this;
    const { json } = await client.must("POST", "/transactions/open", {
      databaseName,
      transactionType,
      transactionOptions,
    });
    const path = `/transactions/${json.transactionId}`;
    return {
      path,
      query: async (query: string) => answersOf(await client.call("POST", `${path}/query`, { query })),
      commit: () => client.must("POST", `${path}/commit`),
      rollback: () => client.must("POST", `${path}/rollback`),
      close: () => client.must("POST", `${path}/close`),
    };
  }

  async delete(): Promise<void> {
    await this.client.call("DELETE", `/databases/${this.name}`);
  }
}
