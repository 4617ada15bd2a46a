import { checkSchema, readSchema, schemaFiles } from "@typeloom/model";
import { hasShared } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { awkward } from "../../testing/awkward.ts";
import { createConsumer } from "../../testing/consumer.ts";
import { exerciseEveryType } from "../../testing/lifecycle.ts";
import { bundleOf, corpusSchemas, projectOf, studio } from "../../testing/projects.ts";

const projects = [
  { name: "studio", tree: studio },
  { name: "awkward", tree: awkward },
  ...corpusSchemas().map(({ name, text }) => ({ name, tree: projectOf(text) })),
].map(({ name, tree }) => ({ name, tree, bundle: bundleOf(tree, "typescript", name) }));

const consumer = createConsumer();
let server;

beforeAll(async () => {
  for (const { bundle } of projects) consumer.install(bundle);
  server = await startTestServer();
});

afterAll(async () => {
  await server.close();
  consumer.remove();
});

test.skipIf(!hasShared)("covers the corpus", () => {
  expect(projects.map(({ name }) => name)).toContain("cyber-threat-intelligence");
});

test("every bundle compiles under strict", () => {
  const text = projects
    .flatMap(({ bundle }) => [`import "${bundle.name}";`, `import "${bundle.name}/api";`])
    .join("\n");
  expect(consumer.typeCheck([{ path: "all.ts", text }])).toBe("");
});

describe.each(projects)("$name", ({ name, tree, bundle }) => {
  const { schema } = checkSchema(schemaFiles(tree));

  test("is deterministic", () => {
    expect(bundleOf(tree, "typescript", name)).toEqual(bundle);
  });

  test("prints the schema that it came from", async () => {
    const client = await consumer.load(bundle);
    expect(canonical(readSchema(client.schema.toTypeQL()))).toEqual(canonical(schema));
  });

  test("agrees with the schema checker on how many values each field may hold", async () => {
    const { models } = (await consumer.load(bundle)).schema;
    for (const model of models.types.values()) {
      const type = schema.types.get(model.label);
      for (const { label, max } of model.attributes.values()) {
        expect(max, `${model.label} owns ${label}`).toBe(type.owns.get(label).cardinality.max ?? Infinity);
      }
      for (const { label, max, abstract } of model.roles.values()) {
        const relates = type.relates.get(label);
        expect([max, abstract], `${model.label}:${label}`).toEqual([
          relates.cardinality.max ?? Infinity,
          relates.abstract,
        ]);
      }
    }
  });

  test("creates, reads, updates and deletes an instance of every concrete type", async () => {
    const db = (await consumer.load(bundle)).connect(server.reserve());
    await db.$createDatabase();
    expect(await db.$checkSchema()).toEqual([]);
    // That schema has relations with a required role that nothing plays. Most inherit the requirement from a role that they specialise.
    expect(await exerciseEveryType(db)).toHaveLength(name === "cyber-threat-intelligence" ? 8 : 0);
  });
});

/** The definitions of a schema, in an order that does not depend on how it was written. */
function canonical(schema) {
  const sortAnnotations = (declared) =>
    declared && { ...declared, annotations: declared.annotations.toSorted((a, b) => a.name.localeCompare(b.name)) };
  const each = (capabilities) => [...capabilities.values()].map(sortAnnotations);
  const types = [...schema.types.values()].map(({ declared }) => [
    declared.label,
    // A comment above `value` describes the attribute, and is printed above that.
    {
      ...sortAnnotations(declared),
      comment: declared.comment ?? declared.value?.comment,
      value: [declared.value?.label, sortAnnotations(declared.value)?.annotations],
      owns: each(declared.owns),
      plays: each(declared.plays),
      relates: each(declared.relates),
    },
  ]);
  const functions = [...schema.functions.values()].map(({ text, comment }) => ({ text, comment }));
  return { types: new Map(types), functions, structs: schema.structs };
}
