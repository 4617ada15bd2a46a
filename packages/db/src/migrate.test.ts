import { appendFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "@typeloom/testing";
import pg from "pg";
import { afterAll, beforeAll, expect, test } from "vitest";
import { missingSql } from "../scripts/missing-sql.ts";
import { startPostgres } from "./embedded/index.ts";
import { migrateDatabase } from "./migrate.ts";

const scratch = temporaryFolder();
let postgres;
beforeAll(async () => {
  postgres = await startPostgres({ folder: join(scratch.path, "postgres"), password: "p@ss/word", durable: false });
});
afterAll(async () => {
  await postgres.stop();
  scratch.remove();
});

async function sql(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

async function emptyDatabase(name) {
  await sql(postgres.url, `CREATE DATABASE ${name}`);
  return postgres.url.replace(/postgres$/, name);
}

function migrations(name, files) {
  const folder = join(scratch.path, name);
  for (const [migration, text] of Object.entries(files)) {
    mkdirSync(join(folder, migration), { recursive: true });
    writeFileSync(join(folder, migration, "migration.sql"), text);
  }
  return folder;
}

test("the migrations lead to the Prisma schema", async () => {
  const url = await emptyDatabase("product");
  expect(await missingSql(url)).toContain('CREATE TABLE "Project"');
  await migrateDatabase(url);
  expect(await missingSql(url)).toBe("");
});

test("two runners at once apply each migration once", async () => {
  const url = await emptyDatabase("race");
  const folder = migrations("race", { "1_a": "CREATE TABLE a ()", "2_b": "CREATE TABLE b ()" });
  const applied = await Promise.all([migrateDatabase(url, folder), migrateDatabase(url, folder)]);
  expect(applied.flat()).toEqual(["1_a", "2_b"]);
});

test("a migration that fails leaves nothing behind", async () => {
  const url = await emptyDatabase("failing");
  const folder = migrations("failing", { "1_a": "CREATE TABLE a (); SELECT no_such_function()" });
  await expect(migrateDatabase(url, folder)).rejects.toThrow("no_such_function");
  expect(await sql(url, "SELECT to_regclass('a') AS found")).toEqual([{ found: null }]);
});

test("an edited or unknown migration is refused", async () => {
  const url = await emptyDatabase("edited");
  const folder = migrations("edited", { "1_a": "CREATE TABLE a ()" });
  await migrateDatabase(url, folder);
  appendFileSync(join(folder, "1_a", "migration.sql"), ";");
  await expect(migrateDatabase(url, folder)).rejects.toThrow("1_a was edited");
  rmSync(join(folder, "1_a"), { recursive: true });
  await expect(migrateDatabase(url, folder)).rejects.toThrow("only a newer Typeloom");
});
