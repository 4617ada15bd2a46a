import { ConnectionError, invalid } from "../errors.ts";
import { serverError } from "./server-error.ts";

export interface ConnectionOptions {
  /** TypeDB's HTTP endpoint, such as `http://localhost:8000`. */
  readonly url: string;
  /** `admin` and `password` unless given, as on a new server. */
  readonly username?: string;
  readonly password?: string;
  /** How long one request may take. One minute unless given. */
  readonly timeoutMs?: number;
  /** In place of the global `fetch`: for a private certificate authority, a proxy or tracing. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** Signed-in requests to one server. A request is sent again only when the server refused its token. */
export class Http {
  readonly #options: ConnectionOptions;
  readonly #base: string;
  #token: Promise<string> | undefined;

  constructor(options: ConnectionOptions) {
    if (typeof options.url !== "string" || !/^https?:\/\/[^/@]+(\/[^?#]*)?$/i.test(options.url)) {
      throw invalid("url", "expected an address such as http://localhost:8000, with no user name or password in it");
    }
    this.#options = options;
    this.#base = options.url.replace(/\/+$/, "");
  }

  /** The body of a successful reply. */
  async request(method: string, path: string, body?: object): Promise<string> {
    const token = this.#signIn();
    let reply = await this.#send(method, path, body, await token);
    if (reply.status === 401) {
      if (this.#token === token) this.#token = undefined;
      reply = await this.#send(method, path, body, await this.#signIn());
    }
    if (reply.status !== 200) throw serverError(reply.status, reply.text);
    return reply.text;
  }

  #signIn(): Promise<string> {
    const { username = "admin", password = "password" } = this.#options;
    this.#token ??= this.#send("POST", "/signin", { username, password })
      .then(({ status, text }) => {
        const token = status === 200 ? /"token"\s*:\s*"([^"]+)"/.exec(text)?.[1] : undefined;
        if (token === undefined) throw serverError(status, text);
        return token;
      })
      .catch((error: unknown) => {
        this.#token = undefined;
        throw error;
      });
    return this.#token;
  }

  async #send(method: string, path: string, body: object | undefined, token?: string) {
    const { timeoutMs = 60_000, fetch: send = fetch } = this.#options;
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const response = await send(`${this.#base}/v1${path}`, {
        method,
        headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
        body: body && JSON.stringify(body),
        // Following one would hand the password to another address.
        redirect: "manual",
        signal,
      });
      return { status: response.status, text: await response.text() };
    } catch (cause) {
      const problem = signal.aborted ? `did not answer within ${timeoutMs} ms` : "could not be reached";
      throw new ConnectionError(`TypeDB at ${this.#base} ${problem}`, { cause });
    }
  }
}
