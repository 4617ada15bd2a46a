import http2 from "node:http2";
import net from "node:net";
import { generate } from "selfsigned";
import { expect, test } from "vitest";
import { client, deadAddress, fakeServer, listen } from "./testing/fake-server.ts";

const altNames = [{ type: 7, ip: "127.0.0.1" }];
const pems = await generate([{ name: "commonName", value: "private" }], {
  keyType: "ec",
  algorithm: "sha256",
  extensions: [
    { name: "basicConstraints", cA: true },
    { name: "subjectAltName", altNames },
  ],
});
const tls = { key: pems.private, cert: pems.cert };

const failure = (address, options) =>
  client(address, options)
    .info()
    .catch((error) => `${error.kind}: ${error.message}`);

const grpcServer = (status) =>
  listen(
    http2
      .createServer()
      .on("sessionError", () => {})
      .on("stream", (stream) => stream.respond({ "grpc-status": status }, { endStream: true })),
  );

test("nothing listening", async () => {
  expect(await failure(await deadAddress())).toMatch(/^unreachable: Nothing is listening/);
});

test("another web server gets no password, and its page is not repeated", async () => {
  const { url, calls } = await fakeServer(() => ({ body: "<h1>secret</h1>" }));
  expect(await failure(url)).toMatch(/^wrong-port: .* is not TypeDB[^<]*$/);
  expect(calls).toEqual(["version"]);
});

test("a service that does not speak HTTP", async () => {
  const host = await listen(net.createServer((socket) => socket.resume().end("220 mail ready\r\n")));
  expect(await failure(host)).toMatch(/^wrong-port: .* is not TypeDB/);
});

test("the gRPC port of TypeDB 3", async () => {
  expect(await failure(await grpcServer("16"))).toMatch(/^wrong-port: .* is a gRPC port/);
});

test("TypeDB 2, by its gRPC port or its version", async () => {
  expect(await failure(await grpcServer("0"))).toMatch(/^unsupported-version: .* 2\.x server/);
  const { url } = await fakeServer(() => ({ body: { distribution: "TypeDB Core", version: "2.28.3" } }));
  expect(await failure(url)).toMatch(/^unsupported-version: .* 2\.28\.3 server/);
});

test("the wrong scheme, either way", async () => {
  expect(await failure(`https://${(await fakeServer()).host}`)).toMatch(/^wrong-scheme: .* with http:\/\//);
  expect(await failure(`http://${(await fakeServer(undefined, tls)).host}`)).toMatch(
    /^wrong-scheme: .* with https:\/\//,
  );
});

test("a private CA is trusted only when it is given", async () => {
  const { url } = await fakeServer(undefined, tls);
  expect(await failure(url)).toMatch(/^certificate: .* certificate of its CA/);
  expect(await client(url, { ca: tls.cert }).databases()).toEqual(["shop"]);
});

test("a wrong password", async () => {
  const { url } = await fakeServer((call) => (call === "signin" ? { status: 401, body: "" } : undefined));
  expect(await failure(url)).toMatch(/^unauthorized: .* did not accept the username "admin"/);
});
