import { z } from "zod";
import { type Call, json, type Route } from "./route.ts";

const DISTRIBUTION = "Typeloom Sandbox";
/** The release of TypeDB whose behaviour the sandbox has. Clients choose features by it. */
const VERSION = "3.12.3";

const credentials = z.object({ username: z.string(), password: z.string() });
const newPassword = z.object({ password: z.string() });

function signOut({ tokens, transactions, name }: Call): void {
  tokens.revokeAll(name);
  transactions.closeAll(name);
}

/** The server itself, and its users. */
export const serverRoutes: readonly Route[] = [
  { method: "GET", path: "", public: true, handle: () => ({ status: 307, headers: { location: "/v1/version" } }) },
  { method: "GET", path: "health", public: true, handle: () => ({ status: 204 }) },
  {
    method: "GET",
    path: "version",
    public: true,
    handle: () => json({ distribution: DISTRIBUTION, version: VERSION }),
  },
  { method: "GET", path: "servers", handle: ({ address }) => json({ servers: [{ address }] }) },
  {
    method: "POST",
    path: "signin",
    public: true,
    async handle({ body, users, tokens }) {
      const { username, password } = await body(credentials);
      await users.verify(username, password);
      return json({ token: tokens.issue(username) });
    },
  },
  {
    method: "GET",
    path: "users",
    handle: ({ users, caller }) => json({ users: users.list(caller).map((username) => ({ username })) }),
  },
  { method: "GET", path: "users/*", handle: ({ users, caller, name }) => json({ username: users.get(caller, name) }) },
  {
    method: "POST",
    path: "users/*",
    handle: async ({ users, caller, name, body }) => users.create(caller, name, (await body(newPassword)).password),
  },
  {
    method: "PUT",
    path: "users/*",
    async handle(call) {
      await call.users.update(call.caller, call.name, (await call.body(newPassword)).password);
      signOut(call);
    },
  },
  {
    method: "DELETE",
    path: "users/*",
    async handle(call) {
      await call.users.delete(call.caller, call.name);
      signOut(call);
    },
  },
];
