import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { SandboxError } from "../errors.ts";
import type { Limits } from "../limits.ts";
import { readJson } from "./body.ts";
import { databaseRoutes } from "./database-routes.ts";
import { json, type Reply, type Services } from "./route.ts";
import { serverRoutes } from "./server-routes.ts";
import { transactionRoutes } from "./transaction-routes.ts";

const routes = [...transactionRoutes, ...databaseRoutes, ...serverRoutes];

/** TypeDB lets pages of any origin call it, which is how TypeDB Studio connects. */
const CORS = { "access-control-allow-origin": "*", "access-control-expose-headers": "*" };
const PREFLIGHT: Reply = {
  status: 200,
  headers: { "access-control-allow-methods": "*", "access-control-allow-headers": "*, authorization" },
};

export function createHandler(services: Services, limits: Limits): RequestListener {
  return async (request, response) => {
    const { status, headers, body = "" } = await dispatch(request, response, services, limits).catch(errorReply);
    const bytes = Buffer.from(body);
    // The official driver reads a reply without a length as empty.
    response.writeHead(status, { ...CORS, ...headers, ...(status !== 204 && { "content-length": bytes.length }) });
    response.end(bytes);
  };
}

async function dispatch(
  request: IncomingMessage,
  response: ServerResponse,
  services: Services,
  limits: Limits,
): Promise<Reply> {
  if (request.method === "OPTIONS") return PREFLIGHT;
  const [version, ...parts] = pathOf(request);
  const name = parts[1] ?? "";
  const paths = [parts.join("/"), name ? parts.with(1, "*").join("/") : undefined];
  const candidates = routes.filter((route) => paths.includes(route.path));
  if (candidates.length === 0) throw new SandboxError("HSR4", "The API has nothing at this path.", 404);
  if (version !== "v1") throw new SandboxError("HSR5", `There is no API version '${version}'. Use v1.`, 404);
  const method = request.method === "HEAD" ? "GET" : request.method;
  const route = candidates.find((candidate) => candidate.method === method);
  if (!route) return { status: 405, headers: { allow: candidates.map((candidate) => candidate.method).join(",") } };

  const { socket } = request;
  const reply = await route.handle({
    ...services,
    name: decode(name),
    caller: route.public ? "" : authenticate(request, services),
    address: `${socket.localAddress}:${socket.localPort}`,
    body: (shape) => readJson(request, shape, limits.requestMegabytes),
    isAbandoned: () => response.destroyed || socket.destroyed,
  });
  return reply ?? { status: 200 };
}

function pathOf({ url = "/" }: IncomingMessage): string[] {
  const [path = ""] = url.split("?", 1);
  if (path === "/") return ["v1"];
  return path === "/health" ? ["v1", "health"] : path.split("/").slice(1);
}

function decode(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    throw new SandboxError("HSR7", `The path has '${name}', which is not percent-encoded UTF-8.`);
  }
}

function authenticate({ headers }: IncomingMessage, { tokens }: Services): string {
  const [, token] = /^Bearer (.+)$/i.exec(headers.authorization ?? "") ?? [];
  if (!token) throw new SandboxError("AUT2", "The request has no token. Sign in, and send it as a bearer.", 401);
  const username = tokens.ownerOf(token);
  if (username === undefined)
    throw new SandboxError("AUT3", "The token is unknown or has expired. Sign in again.", 401);
  return username;
}

function errorReply(error: unknown): Reply {
  const refusal = error instanceof SandboxError ? error : explain(error);
  return json({ code: refusal.code, message: refusal.trace }, refusal.status);
}

function explain(error: unknown): SandboxError {
  // JavaScript's own limits: the depth of the stack, and the size of a string, an array or a set.
  if (error instanceof RangeError) {
    return new SandboxError("SBX2", `The query is too large or too deeply nested for the sandbox (${error.message}).`);
  }
  console.error(error);
  return new SandboxError("HSR1", `The sandbox failed: ${error instanceof Error ? error.message : error}`, 500);
}
