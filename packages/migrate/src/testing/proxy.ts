import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";

/** `before` keeps the request from the server, and `after` keeps the server's reply from the client. */
export type Cut = "before" | "after" | undefined;

/** Stands between a client and a server. `onCut` runs at the moment of a cut, before the connection is dropped. */
export async function startProxy(
  target: string,
  cut: (path: string, body: string) => Cut,
  onCut: () => Promise<unknown> = async () => {},
) {
  const server = http.createServer(async (request, response) => {
    const [path, body] = [request.url ?? "", await text(request)];
    const moment = cut(path, body);
    const headers = { "content-type": "application/json", authorization: request.headers.authorization ?? "" };
    const reply =
      moment !== "before" && (await fetch(target + path, { method: request.method, headers, body: body || undefined }));
    if (reply && !moment) return void response.writeHead(reply.status).end(await reply.text());
    await onCut();
    request.socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : ""}`,
    close(): void {
      server.close().closeAllConnections();
    },
  };
}
