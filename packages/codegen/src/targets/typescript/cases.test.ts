import { readdirSync, readFileSync } from "node:fs";
import { repositoryPath } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createConsumer } from "../../testing/consumer.ts";
import { bundleOf, contentsOf, studio } from "../../testing/projects.ts";

const folder = repositoryPath("packages/codegen/cases");
const consumer = createConsumer();
let server;
let client;
let shared;

beforeAll(async () => {
  const bundle = bundleOf(studio, "typescript");
  expect(bundle.warnings).toEqual([]);
  consumer.install(bundle);
  client = await consumer.load(bundle);
  server = await startTestServer();
  shared = await server.create(...contentsOf(studio));
});

afterAll(async () => {
  await server.close();
  consumer.remove();
});

describe.each(readdirSync(folder).filter((file) => file.endsWith(".json")))("%s", (file) => {
  const cases = JSON.parse(readFileSync(`${folder}/${file}`, "utf8"));
  test.each(cases.map((each) => [each.name, each]))("%s", async (_, { steps, writes }) => {
    const database = writes ? await server.create(...contentsOf(studio)) : shared;
    await runSteps(client.connect(database), steps, {});
    if (writes) await server.drop(database);
  });
});

async function runSteps(db, steps, kept) {
  for (const step of steps) {
    const label = JSON.stringify(step);
    const outcome = step.transaction ? runTransaction(db, step, kept) : call(db, step, kept);
    if (step.error) {
      const error = await outcome.then(() => expect.fail(`${label} did not fail`)).catch((thrown) => thrown);
      expect(error, `${label}: ${error.message}`).toBeInstanceOf(client[step.error]);
      expect(error.message, label).toContain(step.message ?? "");
      continue;
    }
    const result = await outcome;
    if (step.as) kept[step.as] = result;
    if (!("expect" in step)) continue;
    const actual = step.pick ? pick(toJson(result), step.pick.split(".")) : toJson(result);
    const expected = resolve(step.expect, kept);
    if (!step.unordered) expect({ actual }, label).toMatchObject({ actual: expected });
    else {
      expect(actual, label).toHaveLength(expected.length);
      expect(actual, label).toEqual(expect.arrayContaining(expected.map(loosely)));
    }
  }
}

async function runTransaction(db, { transaction, abort }, kept) {
  const thrown = new Error("abort");
  const run = db.$transaction(async (tx) => {
    await runSteps(tx, transaction, kept);
    if (abort) throw thrown;
  });
  return abort ? expect(run).rejects.toBe(thrown) : run;
}

async function call(db, { call, args = [] }, kept) {
  const query = call.split(".").reduce((owner, name) => owner[name], db)(...resolve(args, kept));
  if (!(Symbol.asyncIterator in query)) return query;
  const items = [];
  for await (const item of query) items.push(item);
  return items;
}

function resolve(json, kept) {
  if (Array.isArray(json)) return json.map((item) => resolve(item, kept));
  if (typeof json !== "object" || json === null) return json;
  if (json.$ref) return json.$ref.split(".").reduce((value, key) => value[key], kept);
  if (json.$expr) return (fields) => build(json.$expr, fields);
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, resolve(value, kept)]));
}

function build(json, fields) {
  if (!Array.isArray(json)) return json.field?.split(".").reduce((owner, name) => owner[name], fields) ?? json;
  const [first, ...rest] = json.slice(1).map((operand) => build(operand, fields));
  return first[json[0]](...rest);
}

function pick(value, [key, ...rest]) {
  if (key === undefined) return value;
  return Array.isArray(value) ? value.map((item) => pick(item, [key, ...rest])) : pick(value[key], rest);
}

function toJson(value, isField = false) {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => toJson(item));
    return isField && items.every((item) => typeof item !== "object") ? items.sort() : items;
  }
  if (value[Symbol.toStringTag]) return String(value).replace(/\[[+-].*\]$/, "");
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, toJson(field, true)]));
}

function loosely(expected) {
  if (Array.isArray(expected)) return expected.map(loosely);
  if (typeof expected !== "object" || expected === null) return expected;
  return expect.objectContaining(
    Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, loosely(value)])),
  );
}
