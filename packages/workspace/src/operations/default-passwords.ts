import { isTypeDBError } from "@typeloom/typedb";
import { z } from "zod";
import type { Workspace } from "../platform/workspace.ts";

const FACTORY = { username: "admin", password: "password" };

/**
 * TypeDB's image cannot be given a password, so a new server has the factory one until this sets `TYPEDB_PASSWORD`.
 * A server that is down is only reported: it must not keep Typeloom from starting.
 */
export async function replaceDefaultPasswords(
  { settings, servers }: Workspace,
  say: (line: string) => void,
): Promise<void> {
  const { TYPEDB_USERNAME: username, TYPEDB_PASSWORD: password } = settings;
  if (username !== FACTORY.username || password === FACTORY.password) return;

  for (const addresses of [...settings.TYPEDB_URL, ...settings.TYPEDB_DEDICATED_URL]) {
    const signIn = (credentials: typeof FACTORY) => servers.get({ addresses, ...credentials }, "operator").info();
    try {
      await signIn({ username, password }).catch(async (error) => {
        if (!isTypeDBError(error, "unauthorized")) throw error;
        await setPassword((await signIn(FACTORY)).address, password);
        say(`Replaced the factory password of ${addresses}.`);
      });
    } catch (error) {
      say(`Could not sign in to ${addresses}: ${error instanceof Error ? error.message : error}`);
    }
  }
}

async function setPassword(address: string, password: string): Promise<void> {
  async function send(method: string, path: string, body: object, token = ""): Promise<Response> {
    const headers = { "content-type": "application/json", authorization: `Bearer ${token}` };
    const response = await fetch(`${address}/v1${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(30_000),
    });
    if (!response.ok) throw new Error(`It answered ${method} ${path} with status ${response.status}.`);
    return response;
  }
  const { token } = z.object({ token: z.string() }).parse(await (await send("POST", "/signin", FACTORY)).json());
  await send("PUT", `/users/${FACTORY.username}`, { password }, token);
}
