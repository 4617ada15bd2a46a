import http2 from "node:http2";
import { isIP, type LookupFunction } from "node:net";
import tls from "node:tls";
import { hostOf, portOf } from "./address.ts";

// These run only after a connection has failed, to say why. They send no credentials and their answers are
// never acted on, so they need not trust the certificate.

const PROBE_MS = 3_000;

export function speaksTls(url: URL, lookup: LookupFunction | undefined): Promise<boolean> {
  const host = hostOf(url);
  const servername = isIP(host) ? undefined : host;
  const socket = tls.connect({ host, port: portOf(url), servername, lookup, rejectUnauthorized: false });
  return new Promise<boolean>((resolve) => {
    socket.once("secureConnect", () => resolve(true)).on("error", () => resolve(false));
    setTimeout(resolve, PROBE_MS, false).unref();
  }).finally(() => socket.destroy());
}

const GRPC_UNIMPLEMENTED = "12";
const GRPC_UNAUTHENTICATED = "16";

/** Tells the two generations' gRPC ports apart by a call on sessions, which only 2.x has. */
export function grpcGeneration(url: URL, lookup: LookupFunction | undefined): Promise<2 | 3 | undefined> {
  const session = http2.connect(url.origin, { lookup, rejectUnauthorized: false });
  return new Promise<2 | 3 | undefined>((resolve) => {
    const judge = ({ "grpc-status": status }: http2.IncomingHttpHeaders) => {
      if (status !== undefined) resolve(status === GRPC_UNIMPLEMENTED || status === GRPC_UNAUTHENTICATED ? 3 : 2);
    };
    const giveUp = () => resolve(undefined);
    setTimeout(giveUp, PROBE_MS).unref();
    session
      .on("error", giveUp)
      .request({
        ":method": "POST",
        ":path": "/typedb.protocol.TypeDB/session_pulse",
        "content-type": "application/grpc",
        te: "trailers",
      })
      .on("response", judge)
      .on("trailers", judge)
      .on("error", giveUp)
      .on("close", giveUp)
      .resume()
      .end(Buffer.alloc(5));
  }).finally(() => session.destroy());
}
