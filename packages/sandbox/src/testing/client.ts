import { Agent, request } from "node:http";
import { text as readText } from "node:stream/consumers";
import { isInteger, isSafeNumber, parse, stringify } from "lossless-json";

/** JSON as a test reads it: any path into it is allowed. Integers beyond 2^53 are bigints. */
export interface Json {
  readonly [key: string | number]: Json;
}

export interface Response {
  readonly status: number;
  readonly headers: Readonly<Record<string, unknown>>;
  readonly text: string;
  readonly json: Json;
}

export interface CallOptions {
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
}

const exactNumber = (text: string) => (isInteger(text) && !isSafeNumber(text) ? BigInt(text) : Number(text));

/** A bare client of the HTTP API, which shows every reply as it came. It shares no code with the product's own. */
export class Client {
  private readonly agent = new Agent({ keepAlive: true });
  private token = "";

  constructor(readonly url: string) {}

  static async signIn(url: string, username = "admin", password = "password"): Promise<Client> {
    const client = new Client(url);
    client.token = String((await client.must("POST", "/signin", { username, password })).json.token);
    return client;
  }

  /** A string or a buffer is sent as it is, and any other body as JSON. */
  call(method: string, path: string, body?: unknown, options: CallOptions = {}): Promise<Response> {
    const headers = { "content-type": "application/json", authorization: `Bearer ${this.token}`, ...options.headers };
    return new Promise((resolve, reject) => {
      request(`${this.url}/v1${path}`, { method, headers, agent: this.agent, signal: options.signal }, (reply) => {
        readText(reply).then((text) => {
          resolve({
            status: reply.statusCode ?? 0,
            headers: reply.headers,
            text,
            get json() {
              return parse(text || "{}", undefined, exactNumber) as Json;
            },
          });
        }, reject);
      })
        .on("error", reject)
        .end(typeof body === "string" || Buffer.isBuffer(body) ? body : stringify(body));
    });
  }

  async must(method: string, path: string, body?: unknown): Promise<Response> {
    return succeeded(await this.call(method, path, body));
  }

  close(): void {
    this.agent.destroy();
  }
}

export function succeeded(response: Response): Response {
  if (response.status >= 300) throw new Error(`${response.status} ${response.text}`);
  return response;
}
