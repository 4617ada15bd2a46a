import { parseExactJson } from "@typeloom/typedb";
import { listEnvironments } from "../environments/environments.ts";
import { databaseOf } from "../environments/open.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { requireWithinLimit } from "../platform/rate-limits.ts";
import type { Workspace } from "../platform/workspace.ts";
import { enterProjectWithToken } from "../teams/tokens.ts";
import { answerReply, errorReply, reply } from "./replies.ts";
import { oneShotBody, openBody, queryBody, queryOptions, signInBody, transactionOptions } from "./requests.ts";
import {
  type Caller,
  findByName,
  requireAllowed,
  requireHarmless,
  resumeTransaction,
  sealTransaction,
} from "./session.ts";

export interface GatewayCall {
  readonly projectId: string;
  readonly method: string;
  /** The segments after `/v1`. */
  readonly path: readonly string[];
  readonly token: string | undefined;
  readonly body: string;
  readonly signal: AbortSignal;
}

/** `name` is the second segment of the path. */
type Endpoint = (caller: Caller, request: { name: string; body: unknown; signal: AbortSignal }) => Promise<Response>;

const ending =
  (action: "commit" | "rollback" | "close"): Endpoint =>
  async (caller, { name }) => {
    await (await resumeTransaction(caller, name)).transaction[action]();
    return reply();
  };

const ENDPOINTS: Readonly<Record<string, Endpoint>> = {
  "POST signin": async ({ token }) => reply({ token }),
  "GET databases": async ({ scope }) =>
    reply({ databases: (await listEnvironments(scope)).map(({ name }) => ({ name })) }),
  "GET databases/*": async (caller, { name }) => reply({ name: (await findByName(caller, name)).name }),

  async "GET databases/*/schema"(caller, { name }) {
    const database = databaseOf(caller.scope, await findByName(caller, name));
    return reply(await database.server.schema(database.name));
  },

  async "POST query"(caller, { body, signal }) {
    const request = oneShotBody.parse(body);
    const { transactionType: type, query } = request;
    const environment = await findByName(caller, request.databaseName);
    await requireAllowed(caller, environment, type);
    await requireHarmless(caller, environment, query);
    const { server, name } = databaseOf(caller.scope, environment);
    const options = { ...transactionOptions(request), ...queryOptions(request, signal) };
    if (request.commit !== false) return answerReply(await server.query(name, type, query, options));
    const transaction = await server.open(name, type, options);
    return answerReply(await transaction.query(query, options).finally(() => transaction.close()));
  },

  async "POST transactions/open"(caller, { body }) {
    const request = openBody.parse(body);
    const environment = await findByName(caller, request.databaseName);
    await requireAllowed(caller, environment, request.transactionType);
    const { server, name } = databaseOf(caller.scope, environment);
    const { handle } = await server.open(name, request.transactionType, transactionOptions(request));
    return reply({ transactionId: sealTransaction(caller, environment, handle) });
  },

  async "POST transactions/*/query"(caller, { name, body, signal }) {
    const request = queryBody.parse(body);
    const { environment, transaction } = await resumeTransaction(caller, name);
    await requireHarmless(caller, environment, request.query);
    return answerReply(await transaction.query(request.query, queryOptions(request, signal)));
  },

  "POST transactions/*/commit": ending("commit"),
  "POST transactions/*/rollback": ending("rollback"),
  "POST transactions/*/close": ending("close"),
};

/**
 * The data half of TypeDB's HTTP API, for one project, with an API token as the password. TypeDB's own users are
 * not scoped to a database, so this is how a program reaches one without the server's credentials.
 */
export async function answerGateway(
  workspace: Workspace,
  { projectId, method, path, signal, ...call }: GatewayCall,
): Promise<Response> {
  try {
    const exact = `${method} ${path.join("/")}`;
    if (exact === "GET version") return reply({ distribution: "Typeloom Gateway", version: "3.12.3" });
    const body = call.body ? parseExactJson(call.body) : undefined;
    const token = exact === "POST signin" ? signInBody.parse(body).password : (call.token ?? "");
    const scope = await enterProjectWithToken(workspace, token, projectId, "read");
    await requireWithinLimit(scope, "gateway-requests", projectId);

    const [head, name = "", ...tail] = path;
    const endpoint = ENDPOINTS[exact] ?? ENDPOINTS[`${method} ${[head, "*", ...tail].join("/")}`];
    if (!endpoint)
      throw new WorkspaceError(
        "forbidden",
        "Only queries and transactions go through Typeloom. Databases and schemas change by deploying.",
      );
    return await endpoint({ scope, token }, { name, body, signal });
  } catch (error) {
    return errorReply(error);
  }
}
