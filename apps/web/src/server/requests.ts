import { randomUUID } from "node:crypto";
import { type Workspace, WorkspaceError } from "@typeloom/workspace";

/** A proxy's id is kept, so that its log and ours can be joined. */
export function requestIdOf({ headers }: Request): string {
  return /^[\w-]{8,64}$/.exec(headers.get("x-request-id") ?? "")?.[0] ?? randomUUID();
}

/** Starts timing. Only the route's name is logged: a path or an input may hold a secret. */
export function observeRequest({ log, metrics }: Workspace, route: string): (outcome: string) => void {
  const stop = metrics.requests.startTimer({ route });
  return (outcome) => log.info({ route, outcome, ms: Math.round(stop({ outcome }) * 1000) }, "request");
}

/** Each proxy appends the address that it saw. Whatever stands before the operator's own entries can be forged. */
export function clientAddress({ settings }: Workspace, { headers }: Request): string {
  const hops = (headers.get("x-forwarded-for") ?? "").split(",");
  return (hops.at(-settings.TRUSTED_PROXIES) ?? hops[0] ?? "").trim();
}

/** The site's origin; a loopback one goes by two names. */
export function ownOrigins(url: string): string[] {
  const local = /^(https?:\/\/)(?:localhost|127\.0\.0\.1)(:\d+)?$/.exec(url);
  return local ? ["localhost", "127.0.0.1"].map((host) => `${local[1]}${host}${local[2] ?? ""}`) : [url];
}

/** Refuses a request that another site made a browser send with the user's cookies. */
export function requireOwnOrigin({ settings }: Workspace, { headers }: Request): void {
  const origin = headers.get("origin");
  const site = headers.get("sec-fetch-site");
  const foreign =
    origin === null
      ? site === "cross-site" || site === "same-site"
      : !ownOrigins(settings.TYPELOOM_URL).includes(origin);
  if (foreign) throw new WorkspaceError("forbidden", `This request did not come from ${settings.TYPELOOM_URL}.`);
}

export function bearerToken({ headers }: Request): string | undefined {
  return /^Bearer (.+)$/i.exec(headers.get("authorization") ?? "")?.[1];
}

/** The raw body. It stops reading at the limit, whatever length the request declared. */
export async function readBody(request: Request, megabytes: number): Promise<Buffer<ArrayBuffer>> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > megabytes * 1024 * 1024)
      throw new WorkspaceError("too-large", `The request is over the limit of ${megabytes} MB.`);
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

/** The same request, for a library that would read a body of any size. */
export function withBody({ url, method, headers, signal }: Request, body: Buffer<ArrayBuffer>): Request {
  return new Request(url, { method, headers, signal, body: method === "GET" ? undefined : body });
}
