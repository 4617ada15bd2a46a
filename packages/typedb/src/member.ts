import { diagnose, notTypeDB, olderGeneration } from "./diagnose.ts";
import { TypeDBError } from "./errors.ts";
import type { ConnectOptions, RequestOptions } from "./options.ts";
import { decode, replyError, tokenReply, tryDecode, versionReply } from "./replies.ts";
import { type HttpReply, type HttpRequest, Transport } from "./transport.ts";
import { type ServerInfo, serverFeatures } from "./wire/server-info.ts";

interface Session {
  readonly info: ServerInfo;
  readonly token: string;
}

/** One server, signed in. A token is good only on the cluster member that issued it. */
export class Member {
  readonly address: string;
  readonly #options: ConnectOptions;
  readonly #transport: Transport;
  #session: Session | undefined;

  constructor(address: string, options: ConnectOptions) {
    this.address = address;
    this.#options = options;
    this.#transport = new Transport(address, options);
  }

  /** The password is sent only once the address has shown itself to be TypeDB 3. */
  async signIn({ signal }: RequestOptions): Promise<Session> {
    if (this.#session) return this.#session;
    const limits = { signal, timeoutMs: this.#options.connectTimeoutMs ?? 10_000, maxAnswerBytes: 2 ** 20 };
    const info = await this.#identify(limits);
    const { username, password } = this.#options;
    const reply = await this.#exchange({ method: "POST", path: "/signin", body: { username, password }, ...limits });
    if (reply.status === 401) {
      const message = `${this.address} did not accept the username "${username}" with this password.`;
      throw new TypeDBError("unauthorized", message, { status: 401 });
    }
    this.#session = { info, token: decode(tokenReply, this.#accepted(reply)).token };
    return this.#session;
  }

  /** A 401 is given before anything is carried out, so even a write may be sent again with a new token. */
  async request(request: HttpRequest): Promise<HttpReply> {
    const reply = await this.#exchange(request, (await this.signIn(request)).token);
    if (reply.status !== 401) return this.#accepted(reply);
    this.#session = undefined;
    return this.#accepted(await this.#exchange(request, (await this.signIn(request)).token));
  }

  close(): void {
    this.#transport.close();
  }

  async #identify(limits: RequestOptions): Promise<ServerInfo> {
    const reply = await this.#transport.send({ method: "GET", path: "/version", ...limits }).catch(async (error) => {
      throw await diagnose(this.#transport, error);
    });
    if (reply.status >= 500) throw replyError(this.address, reply);
    const found = tryDecode(versionReply, reply);
    if (!found) throw notTypeDB(this.address);
    if (/^[12]\./.test(found.version)) throw olderGeneration(this.address, found.version);
    return { address: this.address, ...found, features: serverFeatures(found.version) };
  }

  async #exchange(request: HttpRequest, token?: string): Promise<HttpReply> {
    try {
      return await this.#transport.send(request, token);
    } catch (cause) {
      if (cause instanceof TypeDBError) throw cause;
      this.#session = undefined;
      throw new TypeDBError("connection-lost", `The connection to ${this.address} was lost.`, { cause });
    }
  }

  #accepted(reply: HttpReply): HttpReply {
    if (reply.status >= 300) throw replyError(this.address, reply);
    return reply;
  }
}
