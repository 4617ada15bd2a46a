import { afterEach, beforeEach, expect, it, vi } from "vitest";
import * as Y from "yjs";
import { DraftConnection } from "./draft-connection.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const settle = () => vi.advanceTimersByTimeAsync(5000);

function fakeServer() {
  const doc = new Y.Doc();
  const listeners = new Set();
  const server = {
    failure: undefined,
    text: () => doc.getText("t").toString(),
    fail(failure) {
      server.failure = failure;
      for (const { lost } of [...listeners]) lost(failure);
    },
    listen(handlers) {
      listeners.add(handlers);
      setTimeout(() => (server.failure ? handlers.lost(server.failure) : handlers.changes(Y.encodeStateAsUpdate(doc))));
      return () => listeners.delete(handlers);
    },
    async push(update) {
      if (server.failure) throw server.failure;
      Y.applyUpdate(doc, update);
      for (const { changes } of listeners) changes(update);
    },
    async announce(update) {
      for (const { presence } of listeners) presence(update);
    },
    refusal: (error) => (error === "offline" ? undefined : error),
  };
  return server;
}

function fakeStorage(items = new Map()) {
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

function openTab(server, storage = fakeStorage()) {
  const doc = new Y.Doc();
  return { text: doc.getText("t"), connection: new DraftConnection(doc, server, storage, "draft") };
}

it("merges what two tabs typed while offline, once the server is back", async () => {
  const server = fakeServer();
  const [a, b] = [openTab(server), openTab(server)];
  await settle();
  server.fail("offline");
  a.text.insert(0, "a");
  b.text.insert(0, "b");
  await settle();
  expect(a.connection.status()).toEqual({ kind: "offline" });
  await expect(a.connection.flush()).rejects.toBe("offline");

  server.failure = undefined;
  await settle();
  expect(server.text()).toMatch(/^(ab|ba)$/);
  expect([a.text.toString(), b.text.toString()]).toEqual([server.text(), server.text()]);
  expect(a.connection.status()).toEqual({ kind: "saved" });
});

it("sends after a reload what the last page could not, and skips a damaged leftover", async () => {
  const server = fakeServer();
  const storage = fakeStorage(new Map([["typeloom:unsent:1:draft:7", "not an update"]]));
  server.failure = "offline";
  const first = openTab(server, storage);
  first.text.insert(0, "kept");
  first.connection.close();
  await settle();

  server.failure = undefined;
  openTab(server, storage);
  await settle();
  expect(server.text()).toBe("kept");
  expect(storage.length).toBe(0);
});

it("says why the server refuses, and that a change is at risk when storage is full", async () => {
  const server = fakeServer();
  const storage = fakeStorage();
  storage.setItem = () => {
    throw new Error("quota");
  };
  const { text, connection } = openTab(server, storage);
  await settle();
  server.failure = "Your session has ended.";
  text.insert(0, "x");
  await settle();
  expect(connection.status()).toEqual({ kind: "refused", reason: "Your session has ended." });
  expect(connection.isAtRisk).toBe(true);
});

it("introduces tabs to each other, and takes a hidden one out of the room until it is back", async () => {
  const server = fakeServer();
  const a = openTab(server);
  await settle();
  const b = openTab(server);
  await vi.advanceTimersByTimeAsync(1000);
  expect([a, b].map((tab) => tab.connection.awareness.getStates().size)).toEqual([2, 2]);

  b.connection.setAway(true);
  a.text.insert(0, "missed");
  await settle();
  expect(a.connection.awareness.getStates().size).toBe(1);
  b.connection.setAway(false);
  await settle();
  expect(b.text.toString()).toBe("missed");
  expect(a.connection.awareness.getStates().size).toBe(2);
});
