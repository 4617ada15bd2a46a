import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "@typeloom/testing";
import { afterEach, beforeEach, expect, test } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";

let folder;
const at = (path) => join(folder.path, path);
const generate = (target, ...flags) =>
  runInMemory(["generate", at("shop"), "--target", target, "--out", at("out"), ...flags]);

function write(path, text) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), text);
}

beforeEach(() => {
  folder = temporaryFolder();
  write("shop/schema/main.tql", "define entity book, owns title; entity shelf; attribute title, value string;");
});
afterEach(() => folder.remove());

test("writes a package named after the project, and warns of a query that it leaves out", async () => {
  write("shop/queries/books.tql", "match $book isa book;");
  write("shop/queries/old.tql", "match $zine isa zine;");
  const { status, stdout, stderr } = await generate("typescript", "--schema-version", "4", "--api");
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  expect(stderr).toContain("old.tql:1:1: warning");
  expect(JSON.parse(readFileSync(at("out/package.json"), "utf8"))).toMatchObject({
    name: "shop-client",
    version: "4.0.0",
  });
  expect(readFileSync(at("out/index.d.ts"), "utf8")).toContain("books:");
  expect(readFileSync(at("out/api.d.ts"), "utf8")).toContain("BookCreate");
});

test("replaces its earlier files, and no others", async () => {
  await generate("docs");
  write("out/notes.txt", "mine");
  write("shop/schema/main.tql", "define entity book;");
  expect((await generate("docs")).status).toBe(0);
  expect(["entity-book.html", "entity-shelf.html", "notes.txt"].map((path) => existsSync(at(`out/${path}`)))).toEqual([
    true,
    false,
    true,
  ]);
});

test("overwrites a file of the user's only when forced", async () => {
  write("out/package.json", '{ "name": "mine" }');
  expect(await generate("typescript")).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  expect(existsSync(at("out/index.js"))).toBe(false);
  expect((await generate("typescript", "--force")).status).toBe(0);
});

test.each([
  ["shop/typeloom.json", '{\n  "api": { "cse": "snake" } }', "typeloom.json:2:12: error: There is no option api.cse"],
  ["shop/typeloom.json", '{ "api": { "exclude": ["zine"] } }', "api.exclude[0]"],
  ["shop/schema/main.tql", "define entity book, owns titel;", "main.tql:1:26"],
  ["out", "a file", "Cannot write to"],
])("reports a fault in %s", async (path, text, message) => {
  write(path, text);
  expect(await generate("typescript")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("an unknown target is a wrong call", async () => {
  expect(await generate("java")).toMatchObject({ status: 2, stderr: expect.stringContaining("json-schema") });
});
