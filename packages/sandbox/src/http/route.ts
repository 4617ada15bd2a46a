import type { z } from "zod";
import type { Tokens } from "../auth/tokens.ts";
import type { Users } from "../auth/users.ts";
import type { Databases } from "../database/databases.ts";
import type { Transactions } from "../database/transactions.ts";

export interface Services {
  readonly users: Users;
  readonly tokens: Tokens;
  readonly databases: Databases;
  readonly transactions: Transactions;
}

export interface Call extends Services {
  /** The part of the path that stands where the route has `*`. */
  readonly name: string;
  /** The signed-in user; empty on a public route. */
  readonly caller: string;
  /** Where the request arrived, as `host:port`. */
  readonly address: string;
  body<Body>(shape: z.ZodType<Body>): Promise<Body>;
  isAbandoned(): boolean;
}

export interface Reply {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
}

export interface Route {
  readonly method: "GET" | "POST" | "PUT" | "DELETE";
  /** After `/v1/`. */
  readonly path: string;
  readonly public?: boolean;
  /** Returning nothing means 200 with an empty body. */
  handle(call: Call): Reply | Promise<Reply> | Promise<void> | void;
}

export function jsonText(body: string, status = 200): Reply {
  return { status, headers: { "content-type": "application/json" }, body };
}

export function json(value: unknown, status = 200): Reply {
  return jsonText(JSON.stringify(value), status);
}

export function plainText(body: string): Reply {
  return { status: 200, headers: { "content-type": "text/plain; charset=utf-8" }, body };
}
