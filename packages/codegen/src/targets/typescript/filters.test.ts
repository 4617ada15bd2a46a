import { startTestServer } from "@typeloom/typedb/testing";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createConsumer } from "../../testing/consumer.ts";
import { bundleOf, contentsOf, studio } from "../../testing/projects.ts";

// Random filters, each run by the database and by a plain reading of the rows. Set FILTER_RUNS for a longer search.
const { FILTER_RUNS } = process.env;
const runs = FILTER_RUNS ? { numRuns: Number(FILTER_RUNS) } : { numRuns: 40, seed: 1 };

const consumer = createConsumer();
let server;
let db;
const rows = {};

beforeAll(async () => {
  const bundle = bundleOf(studio, "typescript");
  consumer.install(bundle);
  server = await startTestServer();
  db = (await consumer.load(bundle)).connect(await server.create(...contentsOf(studio)));
  for (const type of ["party", "person", "robot", "employment", "credit"]) rows[type] = await db[type].findMany();
});

afterAll(async () => {
  await server.close();
  consumer.remove();
});

function attribute(name, ...samples) {
  const value = fc.constantFrom(...samples);
  const operators = [
    ...["not", "lt", "gte"].map((operator) => fc.record({ [operator]: value })),
    ...["in", "notIn"].map((operator) => fc.record({ [operator]: fc.subarray(samples) })),
    fc.record({ gt: value, lte: value }),
    fc.record({ exists: fc.boolean() }),
  ];
  return fc.record({ [name]: fc.oneof(value, fc.constant(null), ...operators) });
}

const name = attribute("name", "Ada", "Bob", "Acme", "Unit");
const tag = attribute("tag", "maths", "music", "none");
const age = attribute("age", 20n, 36n, 50n);
const ofType = (...labels) => fc.record({ $type: fc.subarray(labels) });

const filters = fc.letrec((tie) => {
  const logic = (type, ...leaves) => {
    const several = fc.array(tie(type), { maxLength: 3 });
    const branches = [fc.record({ AND: several }), fc.record({ OR: several }), fc.record({ NOT: tie(type) })];
    return fc.oneof({ maxDepth: 3, depthIdentifier: "filter" }, ...leaves, ...branches, ...branches);
  };
  const link = (relation) =>
    fc.record({
      [relation]: fc.constantFrom("some", "none", "every").chain((each) => fc.record({ [each]: tie(relation) })),
    });
  return {
    party: logic("party", name, tag, ofType("person", "company"), link("credit"), link("employment")),
    person: logic("person", name, tag, age, link("employment")),
    worker: logic("worker", name, age, attribute("serial", 7n, 8n), ofType("person", "robot")),
    employment: logic("employment", attribute("salary", "0.3", "50.2"), fc.record({ employee: tie("worker") })),
    credit: logic("credit", ofType("credit", "directing"), fc.record({ artist: tie("party") })),
  };
});

const rank = (key, value) => (key === "salary" ? Number(value) : value);
const TESTS = {
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
};

function holds(row, where) {
  return Object.entries(where).every(([key, filter]) => {
    if (key === "AND") return filter.every((each) => holds(row, each));
    if (key === "OR") return filter.some((each) => holds(row, each));
    if (key === "NOT") return !holds(row, filter);
    if (key === "$type") return filter.includes(row.$type);
    if (key === "employee" || key === "artist") return holds(row[key], filter);
    if (key === "employment" || key === "credit") {
      const relations = rows[key].filter((relation) =>
        Object.values(relation).some((player) => player?.iid === row.iid),
      );
      if (filter.every) return relations.every((relation) => holds(relation, filter.every));
      return relations.some((relation) => holds(relation, filter.some ?? filter.none)) === Boolean(filter.some);
    }
    const values = [row[key] ?? []].flat();
    if (filter === null) return values.length === 0;
    if (typeof filter !== "object") return values.includes(filter);
    if ("exists" in filter) return filter.exists === values.length > 0;
    if ("not" in filter) return !values.includes(filter.not);
    if (filter.in ?? filter.notIn)
      return values.some((value) => (filter.in ?? filter.notIn).includes(value)) === "in" in filter;
    return values.some((value) =>
      Object.entries(filter).every(([name, limit]) => TESTS[name](rank(key, value), rank(key, limit))),
    );
  });
}

test.each(["party", "person", "employment", "credit"])(
  "any filter on %s gives the rows that pass it, each once",
  (type) =>
    fc.assert(
      fc.asyncProperty(filters[type], async (where) => {
        const iids = (found) => found.map(({ iid }) => iid);
        expect(iids(await db[type].findMany({ where }))).toEqual(iids(rows[type].filter((row) => holds(row, where))));
      }),
      runs,
    ),
);
