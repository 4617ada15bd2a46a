import { DatabaseError, invalid } from "../errors.ts";
import { compareModels } from "../live/compare.ts";
import { readLiveSchema } from "../live/read.ts";
import { callFunction } from "../operations/call.ts";
import { owners } from "../operations/owners.ts";
import { runQuery } from "../operations/saved-query.ts";
import { expectOptions } from "../query/expect.ts";
import { parseCall } from "../query/parse-call.ts";
import { fillTemplate } from "../query/template.ts";
import type { Named } from "../schema/definition.ts";
import type { Schema } from "../schema/schema.ts";
import type { Client, ClientMembers, Database } from "../types/client.ts";
import type { Typing } from "../types/shape.ts";
import { createCollection } from "./collection.ts";
import { type ConnectionOptions, Http } from "./http.ts";
import { lazyMembers } from "./lazy-members.ts";
import { type Plan, Query } from "./query.ts";
import { autoCommit, type Session, type Statement } from "./session.ts";

export interface ClientOptions extends ConnectionOptions {
  readonly database: string;
  /** Called with each query as it is sent. */
  readonly onQuery?: (statement: Statement) => void;
}

const SESSION = Symbol("session");

/** A client for one database. It connects on first use and holds nothing open, so there is nothing to close. */
export function createClient<T extends Typing>(schema: Schema<T>, options: ClientOptions): Client<T> {
  const { database, onQuery } = options;
  if (typeof database !== "string" || /^\.*$/.test(database)) throw invalid("database", "expected the database's name");
  const { models } = schema;
  const http = new Http(options);
  const path = `/databases/${encodeURIComponent(database)}`;
  const session = autoCommit({ http, database, onQuery });
  const collections = lazyMembers(models.types, (model, holder: { [SESSION]: Session }) =>
    createCollection(holder[SESSION], { models, model }),
  );
  const open = (within: Session): Database<T> =>
    Object.assign(Object.create(collections), { [SESSION]: within }, databaseMembers(schema, within));

  const members: ClientMembers<T> = {
    async $transaction(work, transactionOptions = {}) {
      expectOptions(transactionOptions, ["type", "timeoutMs"]);
      return session.atomic(transactionOptions, (transaction) => work(open(transaction)));
    },
    $checkSchema: async () => compareModels(models, readLiveSchema(await http.request("GET", `${path}/schema`))),
    async $createDatabase() {
      const { databases }: { databases: { name: string }[] } = JSON.parse(await http.request("GET", "/databases"));
      if (databases.some(({ name }) => name === database)) throw new DatabaseError(`The database ${database} exists`);
      await http.request("POST", path);
      const query = schema.toTypeQL();
      await http.request("POST", "/query", { databaseName: database, transactionType: "schema", query, commit: true });
    },
  };
  return Object.assign(open(session), members);
}

function databaseMembers<T extends Typing>(schema: Schema<T>, session: Session) {
  const { models } = schema;
  const { functions = {}, queries = {} } = models.definition;
  const wrap = <Definition>(
    definitions: Named<Definition>,
    prepare: (name: string, definition: Definition, ...input: unknown[]) => Plan<unknown>,
  ) =>
    Object.fromEntries(
      Object.entries(definitions).map(([name, definition]) => [
        name,
        (...input: unknown[]) => new Query(session, () => prepare(name, definition, ...input)),
      ]),
    );
  const raw =
    (writes: boolean) =>
    (template: TemplateStringsArray, ...values: unknown[]) =>
      new Query(session, () => runQuery(models, { text: fillTemplate(template, values), writes }, {}));
  const callable = Object.fromEntries(Object.entries(functions).filter(([, { returns }]) => returns));

  return {
    $schema: schema,
    $functions: wrap(callable, (name, definition, parameters, options) =>
      callFunction(models, parseCall(models, name, definition, parameters, options)),
    ),
    $queries: wrap(queries, (_, definition, parameters) => runQuery(models, definition, parameters)),
    $owners: (attribute: string, value: unknown) => new Query(session, () => owners(models, attribute, value)),
    $read: raw(false),
    $write: raw(true),
  };
}
