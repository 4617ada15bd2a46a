import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { createInterface } from "node:readline";

/** Just enough SMTP, on loopback, to receive what the product sends. */
export async function startMailServer() {
  const messages: string[] = [];
  const server = createServer(async (socket) => {
    const reply = (line: string) => socket.write(`${line}\r\n`);
    let message: string | undefined;
    socket.on("error", () => {});
    reply("220 ready");
    for await (const line of createInterface({ input: socket, crlfDelay: Number.POSITIVE_INFINITY })) {
      if (message === undefined) {
        message = line === "DATA" ? "" : undefined;
        reply(line === "DATA" ? "354 go on" : "250 ok");
      } else if (line === ".") {
        messages.push(message.replaceAll("=\n", "").replaceAll("=3D", "="));
        message = undefined;
        reply("250 ok");
      } else {
        message += `${line}\n`;
      }
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`, messages, close: () => server.close() };
}
